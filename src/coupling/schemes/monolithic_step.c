/* The monolithic solver as a row of the table of schemes. */
#include "coupling/scheme_parts.h"

PwStepReport pw_monolithic_step(PwCoupler *coupler, G_GNUC_UNUSED const double *previous,
                                double *next) {
    if (!pw_monolithic_solve(pw_coupler_monolithic(coupler), next))
        return (PwStepReport){.status = PW_STEP_SINGULAR};
    return (PwStepReport){.iterations = 1};
}

void pw_monolithic_predict(G_GNUC_UNUSED const PwCoupling *coupling,
                           G_GNUC_UNUSED const PwPhysics *physics, G_GNUC_UNUSED double dt,
                           G_GNUC_UNUSED const PwLimits *limits, PwPrediction *prediction) {
    prediction->remark = PW_REMARK_UNSPLIT;
}
