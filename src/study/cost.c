#include "study/cost.h"

#include "study/batch.h"

#include <math.h>

double pw_measured_span(const PwCase *c) {
    const PwInlet *inlet = &c->physics.inlet;
    return pw_inlet_repeats(inlet) ? fmin(pw_inlet_period(inlet), c->end) : c->end;
}

bool pw_cost_point(const PwCase *c, const PwCoupling *coupling, const gint *cancel,
                   PwCostPoint *point) {
    PwCase tried = *c;
    tried.coupling = *coupling;
    tried.end = pw_measured_span(c);
    const PwRun run = pw_run(&tried, &(PwRunOptions){.measure_error = true, .cancel = cancel});
    const PwOutcome outcome = run.verdict.outcome;
    *point = (PwCostPoint){*coupling, outcome, run.mean_iterations,
                           outcome < PW_OUTCOME_GROWING ? run.error : (double)NAN};
    return outcome != PW_OUTCOME_CANCELLED;
}
