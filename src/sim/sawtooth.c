#include "sim/sawtooth.h"

#include "fem/vector.h"

#include <math.h>

enum { ORDER = 3, YOUNG = 10 };

/* Two successive differences alternate when the cosine of their angle is below this. */
static const double OPPOSED = -0.8;

/* A load that starts or stops abruptly disturbs ORDER + 1 differences, so a verdict takes more
 * steps of growth than that, and a real gain over them. */
static const double SURE_STEPS = ORDER + 2, SURE_GAIN = 1.5;

/* The trend's places in `memory`, after the differences; then two levels, in cm: the amplitude at
 * which a sawtooth that is still there was found to grow, and the largest |η| so far. */
enum { ALTERNATED, GREW, GAIN, LAST_RATIO, ALARM, REACH, TREND, LEVELS = TREND - ALARM };

static const char HISTORY[] = "sawtooth", LEVEL_SECTION[] = "sawtooth_levels";

struct PwSawtooth {
    int n, size;
    double *memory; /* w and its differences of order 1 to ORDER, each n long; then the trend */
    double *trial;  /* the same, after the step that was last observed */
    double *fresh;
    int age; /* steps watched since the start, a change or a restore; it stops at YOUNG */
};

PwSawtooth *pw_sawtooth_new(int n) {
    PwSawtooth *sawtooth = g_new(PwSawtooth, 1);
    const int size = (ORDER + 1) * n + TREND;
    *sawtooth = (PwSawtooth){
        n, size, g_new0(double, (gsize)size), g_new0(double, (gsize)size), g_new(double, (gsize)n),
        0};
    return sawtooth;
}

void pw_sawtooth_free(PwSawtooth *sawtooth) {
    if (sawtooth == NULL)
        return;
    g_free(sawtooth->memory);
    g_free(sawtooth->trial);
    g_free(sawtooth->fresh);
    g_free(sawtooth);
}

/* ‖now‖/‖before‖ if the two point in opposite directions, else 0. */
static double opposed_ratio(int n, const double *now, const double *before, double cosine) {
    const double a = pw_norm(n, now), b = pw_norm(n, before);
    const bool opposed = b > 0 && pw_dot(n, now, before) < cosine * a * b;
    return opposed && isfinite(a / b) ? a / b : 0;
}

PwSawtoothReading pw_sawtooth_observe(PwSawtooth *sawtooth, const double *w, double h,
                                      double displacement) {
    const int n = sawtooth->n;
    double *fresh = sawtooth->fresh, *kept = sawtooth->trial;
    pw_copy(sawtooth->size, sawtooth->memory, kept);
    PwSawtoothReading reading = {.reversing = opposed_ratio(n, w, kept, -0.5) > 1};
    pw_copy(n, w, fresh);
    for (int order = 0; order < ORDER; order++, kept += n) {
        for (int i = 0; i < n; i++) {
            const double difference = fresh[i] - kept[i];
            kept[i] = fresh[i];
            fresh[i] = difference;
        }
    }
    /* η = ±A gives w = ±A/h, and each difference doubles that. */
    reading.amplitude = pw_max_abs(n, fresh) * h / (1 << ORDER);
    double *trend = kept + n;
    reading.reach = trend[REACH] = fmax(trend[REACH], displacement);
    const bool audible = reading.amplitude > 1e-9 * reading.reach;
    const double ratio = audible ? opposed_ratio(n, fresh, kept, OPPOSED) : 0;
    pw_copy(n, fresh, kept);

    trend[ALTERNATED] = ratio > 0 ? trend[ALTERNATED] + 1 : 0;
    /* Over two steps, since the moving mesh treats an outward and an inward swing differently. */
    const double growth = trend[ALTERNATED] >= 2 ? sqrt(ratio) * sqrt(trend[LAST_RATIO]) : ratio;
    trend[GREW] = growth > 1 ? trend[GREW] + 1 : 0;
    trend[GAIN] = growth > 1 ? trend[GAIN] + log(growth) : 0;
    trend[LAST_RATIO] = ratio;
    reading.growth = trend[ALTERNATED] >= 2 ? growth : 0;
    reading.growing = trend[GREW] >= SURE_STEPS && trend[GAIN] >= log(SURE_GAIN);
    /* Every corner of a waveform lifts it for a few steps, which in a run that has lasted is no
     * reason for doubt. */
    reading.suspect = reading.growth > 1 && (sawtooth->age < YOUNG || trend[GREW] >= SURE_STEPS);
    /* On the moving domain it can level off, which makes the run no less wrong. */
    if (reading.amplitude < trend[ALARM])
        trend[ALARM] = 0;
    if (reading.growing && trend[ALARM] == 0)
        trend[ALARM] = reading.amplitude;
    reading.growing = trend[ALARM] > 0;
    return reading;
}

void pw_sawtooth_commit(PwSawtooth *sawtooth) {
    double *spare = sawtooth->memory;
    sawtooth->memory = sawtooth->trial;
    sawtooth->trial = spare;
    sawtooth->age = MIN(sawtooth->age + 1, YOUNG);
}

static double *trend_of(const PwSawtooth *sawtooth) {
    return sawtooth->memory + sawtooth->size - TREND;
}

double pw_sawtooth_reach(const PwSawtooth *sawtooth) {
    return trend_of(sawtooth)[REACH];
}

void pw_sawtooth_restart_trend(PwSawtooth *sawtooth) {
    pw_zero(REACH, trend_of(sawtooth));
    sawtooth->age = 0;
}

void pw_sawtooth_save(const PwSawtooth *sawtooth, PwSections *sections) {
    pw_sections_put(sections, HISTORY, sawtooth->size - LEVELS, sawtooth->memory);
    pw_sections_put(sections, LEVEL_SECTION, LEVELS, trend_of(sawtooth) + ALARM);
}

bool pw_sawtooth_restore(PwSawtooth *sawtooth, const PwSections *sections) {
    double *trend = trend_of(sawtooth);
    return pw_sections_get(sections, HISTORY, sawtooth->size - LEVELS, sawtooth->memory) &&
           (pw_sections_find(sections, LEVEL_SECTION) == NULL ||
            pw_sections_get(sections, LEVEL_SECTION, LEVELS, trend + ALARM)) &&
           trend[LAST_RATIO] >= 0 && trend[ALARM] >= 0 && trend[REACH] >= 0;
}
