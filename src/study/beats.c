#include "study/beats.h"

#include "base/text.h"
#include "case/heartbeat.h"

#include <math.h>

/* Beats repeat when the pressure is within this share of their swing of where it is going. */
static const double REPEATING = 0.01;

PwBeats pw_beats_begin(const PwCase *c, double time, double pressure) {
    const bool beating = pw_has_heartbeat(c) || c->physics.outlet == PW_OUTLET_WINDKESSEL;
    return (PwBeats){.period = beating ? pw_inlet_period(&c->physics.inlet) : 0,
                     .end = c->end,
                     .settled_from = c->physics.inlet.fade_in,
                     .time = time,
                     .pressure = pressure,
                     .back = {(double)NAN, (double)NAN, (double)NAN},
                     .low = HUGE_VAL,
                     .high = -HUGE_VAL};
}

void pw_beats_add(PwBeats *beats, double time, double pressure) {
    for (int k = 0; k < 3; k++) {
        const double share = (beats->end - k * beats->period - beats->time) / (time - beats->time);
        if (share > -1e-6 && share < 1 + 1e-6)
            beats->back[k] = beats->pressure + share * (pressure - beats->pressure);
    }
    if (time >= beats->end - beats->period) {
        beats->low = fmin(beats->low, pressure);
        beats->high = fmax(beats->high, pressure);
    }
    beats->time = time;
    beats->pressure = pressure;
}

/* If each beat's change is the same share of the one before, those to come have a known sum. */
char *pw_beats_warning(const PwBeats *beats) {
    const double change = beats->back[0] - beats->back[1];
    const double share = change / (beats->back[1] - beats->back[2]);
    const bool steady =
        share > 0 && share < 1 && beats->end - 2 * beats->period >= beats->settled_from;
    const double gap = steady ? change * share / (1 - share) : change;
    if (beats->period == 0 || !(fabs(gap) > REPEATING * (beats->high - beats->low)))
        return NULL;
    return g_strdup_printf("The run ends before its beats repeat. The pressure at the probe %s %s "
                           "by %s mmHg%s. Lengthen time.end.",
                           steady ? "has yet to" : "still",
                           steady ? (gap > 0 ? "rise" : "fall") : (gap > 0 ? "rose" : "fell"),
                           pw_rounded(fabs(gap) / PW_MMHG, 2).text,
                           steady ? "" : " over the last beat");
}
