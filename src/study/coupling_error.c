#include "study/coupling_error.h"

#include <math.h>

struct PwErrorMeter {
    PwSimulation *reference; /* NULL if the run is its own */
    PwErrorSums sums;
};

PwErrorSums pw_error_of_step(const PwFields *fields, const PwFields *reference) {
    PwErrorSums sums = {0};
    for (int i = 0; i < fields->fluid.columns; i++)
        sums = pw_error_add(sums, pw_error_of_value(pw_fields_interface(fields, i).r,
                                                    pw_fields_interface(reference, i).r));
    return sums;
}

double pw_error_value(PwErrorSums sums) {
    if (sums.difference == 0)
        return 0;
    return sums.reference > 0 ? sqrt(sums.difference) / sqrt(sums.reference) : (double)NAN;
}

PwErrorMeter *pw_error_meter_new(const PwCase *settings, const PwState *state) {
    PwErrorMeter *meter = g_new0(PwErrorMeter, 1);
    PwCase exact = *settings;
    exact.coupling = pw_coupling_reference(&settings->coupling);
    if (!pw_scheme(&settings->coupling)->unsplit)
        meter->reference = pw_simulation_start(&exact, state);
    return meter;
}

void pw_error_meter_free(PwErrorMeter *meter) {
    if (meter != NULL)
        pw_simulation_free(meter->reference);
    g_free(meter);
}

double pw_error_meter_step(PwErrorMeter *meter, const PwFields *fields) {
    if (meter->reference == NULL)
        return 0;
    if (!pw_simulation_step(meter->reference))
        return (double)NAN;
    meter->sums = pw_error_add(meter->sums, pw_error_of_step(fields, meter->reference->fields));
    return pw_error_value(meter->sums);
}
