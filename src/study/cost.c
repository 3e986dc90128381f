#include "study/cost.h"

#include "study/batch.h"

#include <math.h>

bool pw_cost_point(const PwCase *c, const PwCoupling *coupling, const gint *cancel,
                   PwCostPoint *point) {
    PwCase tried = *c;
    tried.coupling = *coupling;
    if (pw_inlet_repeats(&c->physics.inlet))
        tried.end = pw_inlet_period(&c->physics.inlet);
    const PwRun run = pw_run_with(&tried, &(PwRunOptions){.measure_error = true, .cancel = cancel});
    const PwOutcome outcome = run.verdict.outcome;
    *point = (PwCostPoint){*coupling, outcome, run.mean_iterations,
                           outcome < PW_OUTCOME_GROWING ? run.error : (double)NAN};
    return outcome != PW_OUTCOME_CANCELLED;
}
