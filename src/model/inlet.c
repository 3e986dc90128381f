#include "model/inlet.h"

#include <glib.h>
#include <math.h>

double pw_inlet_period(const PwInlet *inlet) {
    if (inlet->shape == PW_INLET_WAVEFORM)
        return (inlet->times->max - inlet->times->min) / inlet->rate;
    return inlet->shape == PW_INLET_PULSE ? inlet->period : 0;
}

bool pw_inlet_repeats(const PwInlet *inlet) {
    return pw_inlet_period(inlet) > 0;
}

/* From 0 at phase 0 up to 1 at phase 1, and down again at phase 2. */
static double rise(double phase) {
    return 0.5 - 0.5 * cos(G_PI * phase);
}

static double interpolate(const PwInlet *inlet, double t) {
    const double *times = inlet->times->values, *values = inlet->values->values;
    int before = 0, after = inlet->times->count - 1;
    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(times[middle] - times[0] <= t ? &before : &after) = middle;
    }
    const double share = (t - (times[before] - times[0])) / (times[after] - times[before]);
    return values[before] + share * (values[after] - values[before]);
}

/* What a waveform's values are at rest. */
static double baseline(const PwInlet *inlet, double rest_pressure) {
    return inlet->quantity == PW_INLET_PRESSURE ? rest_pressure : 0;
}

double pw_inlet_signal(const PwInlet *inlet, double rest_pressure, double t) {
    const double fade = t < inlet->fade_in ? rise(t / inlet->fade_in) : 1;
    const double within = pw_inlet_repeats(inlet) ? fmod(t, pw_inlet_period(inlet)) : t;
    if (inlet->shape == PW_INLET_WAVEFORM)
        return fade * (interpolate(inlet, inlet->rate * within) - baseline(inlet, rest_pressure));
    const double phase = within / inlet->duration;
    if (inlet->shape == PW_INLET_RAMP)
        return fade * inlet->peak * (phase < 1 ? rise(phase) : 1);
    return phase < 1 ? fade * inlet->peak * rise(2 * phase) : 0;
}

PwInletRange pw_inlet_range(const PwInlet *inlet, double rest_pressure) {
    if (inlet->shape != PW_INLET_WAVEFORM)
        return (PwInletRange){fmin(inlet->peak, 0), fmax(inlet->peak, 0)};
    const double rest = baseline(inlet, rest_pressure);
    return (PwInletRange){inlet->values->min - rest, inlet->values->max - rest};
}

double pw_inlet_mean(const PwInlet *inlet, double rest_pressure) {
    if (inlet->shape == PW_INLET_RAMP)
        return inlet->peak;
    if (inlet->shape == PW_INLET_PULSE)
        return inlet->period > 0 ? inlet->peak / 2 * (inlet->duration / inlet->period) : 0;
    const double *times = inlet->times->values, *values = inlet->values->values;
    double area = 0;
    for (int k = 1; k < inlet->times->count; k++)
        area += (times[k] - times[k - 1]) * (values[k] + values[k - 1]) / 2;
    return area / (inlet->times->max - inlet->times->min) - baseline(inlet, rest_pressure);
}
