#include "model/outlet.h"

/* C (P − P̃)/h = Q − (P − P_venous)/R₂ gives P = (Q + source)/conductance. */
static double conductance(const PwWindkessel *w, double h) {
    return w->compliance / h + 1 / w->r2;
}

double pw_outlet_store(const PwPhysics *physics, double h, double stored, double flow) {
    const PwWindkessel *w = &physics->windkessel;
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        return 0;
    const double source =
        w->compliance / h * stored + (w->venous_pressure - physics->rest_pressure) / w->r2;
    return (flow + source) / conductance(w, h);
}

bool pw_outlet_lags(const PwPhysics *physics) {
    return physics->model != PW_MODEL_BENCHMARK && physics->outlet == PW_OUTLET_ABSORBING &&
           physics->order != 2;
}

PwOutletLaw pw_outlet_law(const PwPhysics *physics, double h, double stored) {
    const PwWindkessel *w = &physics->windkessel;
    switch (physics->outlet) {
    case PW_OUTLET_ABSORBING:
    case PW_OUTLET_IMPLICIT:
        return pw_outlet_lags(physics) ? (PwOutletLaw){.lagged = pw_wave_impedance(physics)}
                                       : (PwOutletLaw){.implicit = pw_wave_impedance(physics)};
    case PW_OUTLET_WINDKESSEL: /* R₁ Q + P */
        return (PwOutletLaw){.implicit = w->r1 + 1 / conductance(w, h),
                             .offset = pw_outlet_store(physics, h, stored, 0)};
    default:
        return (PwOutletLaw){0};
    }
}
