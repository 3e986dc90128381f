#include "coupling/schemes/convergence.h"

#include <float.h>
#include <math.h>

/* No converging iteration overshoots its first increment by this factor. */
static const double DIVERGED = 1e6;

/* An increment this far below the first one that has stopped shrinking is round-off. */
static const double ROUND_OFF = 1e-10;

/* A sweep made from earlier ones is this much more accurate than the tolerance. */
static const double REUSE_MARGIN = 1e-5;

/* A Robin step's load is held this much less tightly than its velocity, so that only a step far
 * shorter than the motion's own time takes more solves on its account. */
static const double LOAD_SLACK = 10;

static const double NOISE = 16 * DBL_EPSILON;

void pw_convergence_start(PwConvergence *convergence, PwCoupler *coupler, const double *previous,
                          int fixed) {
    const PwLayout *at = &coupler->problem->at;
    const double displacement = pw_norm(at->interface, previous + at->wall_side);
    *convergence =
        (PwConvergence){.coupler = coupler,
                        .most = fixed > 0 ? fixed : coupler->settings.max_iterations,
                        .velocity_floor = NOISE * displacement / coupler->problem->step.h};
}

void pw_convergence_begin(PwConvergence *convergence, PwCoupler *coupler, const double *previous) {
    const PwProblem *problem = coupler->problem;
    const PwLayout *at = &problem->at;
    pw_problem_residual(problem, previous, coupler->first_residual);
    pw_zero(at->size, coupler->departure);
    const double accuracy = fmin(REUSE_MARGIN * coupler->settings.tolerance, 1e-8);
    pw_sweep_cache_begin(coupler->cache, coupler->first_residual,
                         coupler->reuse_sweeps && accuracy > NOISE ? accuracy : 0);
    pw_convergence_start(convergence, coupler, previous, 0);
    convergence->first_residual = pw_norm(at->size, coupler->first_residual);
}

const double *pw_current_residual(PwCoupler *coupler) {
    pw_copy(coupler->problem->at.size, coupler->first_residual, coupler->work[0]);
    pw_problem_multiply(coupler->problem, -1, coupler->departure, coupler->work[0]);
    return coupler->work[0];
}

/* ‖increment‖ ≤ tol ‖x‖ on [first, end). NaN fails, 0 ≤ 0 passes, and so does a size at which
 * doubles have run out of digits, as they do when a single pulse has been decaying for long. */
static bool settled(const PwConvergence *convergence, const double *x, int first, int end,
                    double noise) {
    const PwCoupler *coupler = convergence->coupler;
    const double size = pw_norm(end - first, coupler->increment + first);
    return size <= coupler->settings.tolerance * pw_norm(end - first, x + first) || size <= noise ||
           size < 1e-280;
}

static bool velocity_settled(const PwConvergence *convergence, const double *x) {
    const PwLayout *at = &convergence->coupler->problem->at;
    return settled(convergence, x, at->wall_velocity, at->size, convergence->velocity_floor);
}

bool pw_fields_converged(const PwConvergence *convergence, const double *x) {
    PwCoupler *coupler = convergence->coupler;
    const PwLayout *at = &coupler->problem->at;
    if (coupler->settings.criterion == PW_CRITERION_RESIDUAL) {
        const double residual = pw_norm(at->size, pw_current_residual(coupler));
        return residual <= coupler->settings.tolerance * convergence->first_residual ||
               residual <= NOISE * pw_norm(at->size, coupler->problem->rhs) || residual < 1e-280;
    }
    return velocity_settled(convergence, x) && settled(convergence, x, 0, at->velocity, 0) &&
           settled(convergence, x, at->velocity, at->displacement, 0) &&
           settled(convergence, x, at->displacement, at->wall_velocity, 0);
}

static double interface_increment(const PwCoupler *coupler) {
    const PwLayout *at = &coupler->problem->at;
    return pw_norm(at->interface, coupler->increment + at->wall_velocity);
}

void pw_convergence_note_pressure(PwConvergence *convergence, double dp, double dw) {
    if (dw > 0 && isfinite(dp / dw))
        convergence->pressure_gain = fmax(convergence->pressure_gain, dp / dw);
}

/* The pressure answers w's change over the step, so at a small Δt a w that is right to the
 * tolerance can still give a pressure that is far out. */
bool pw_interface_converged(const PwConvergence *convergence, const double *x) {
    const PwCoupler *coupler = convergence->coupler;
    const double size = interface_increment(coupler), tolerance = coupler->settings.tolerance;
    if (size <= convergence->velocity_floor || size < 1e-280)
        return true;
    /* A sweep satisfies every row but the interface's, so only that residual is compared. It starts
     * in proportion to that change, and so bounds the pressure as it is. */
    if (coupler->settings.criterion == PW_CRITERION_RESIDUAL)
        return size <= tolerance * convergence->first_increment;
    const double pressure = pw_norm(coupler->problem->at.velocity, x);
    return convergence->report.iterations > 0 && velocity_settled(convergence, x) &&
           convergence->pressure_gain * size <= tolerance * pressure;
}

bool pw_robin_converged(const PwConvergence *convergence, const double *x, const double *change,
                        const double *load) {
    const PwCoupler *coupler = convergence->coupler;
    const int n = coupler->problem->at.interface;
    const double size = interface_increment(coupler);
    if (size <= convergence->velocity_floor || size < 1e-280)
        return true;
    return velocity_settled(convergence, x) &&
           pw_norm(n, change) <= LOAD_SLACK * coupler->settings.tolerance * pw_norm(n, load);
}

static double contraction(const PwConvergence *convergence) {
    const int k = convergence->report.iterations, ring = PW_CONTRACTION_SPAN + 1;
    const int span = MIN(k - 1, PW_CONTRACTION_SPAN);
    const double then = convergence->recent[(k - span) % ring], now = convergence->recent[k % ring];
    return span > 0 && then > 0 && isfinite(now / then) ? pow(now / then, 1.0 / span) : 0;
}

static PwStepStatus out_of_iterations(const PwConvergence *convergence, double increment) {
    const double rate = convergence->report.contraction;
    const PwRule rule = pw_coupling_rule(&convergence->coupler->settings);
    if (increment <= ROUND_OFF * convergence->first_increment)
        return PW_STEP_STALLED;
    /* A fixed α gives a fixed rate. The other rules may rise for a while on their way down. */
    const bool fixed = rule == PW_RULE_CONSTANT || rule == PW_RULE_OPTIMAL;
    return fixed && rate > 1 ? PW_STEP_DIVERGED : PW_STEP_EXHAUSTED;
}

bool pw_convergence_continues(PwConvergence *convergence, bool converged) {
    const PwCoupler *coupler = convergence->coupler;
    PwStepReport *report = &convergence->report;
    const double increment = interface_increment(coupler);
    const int k = ++report->iterations;
    if (k == 1)
        convergence->first_increment = increment;
    convergence->recent[k % (PW_CONTRACTION_SPAN + 1)] = increment;

    const bool diverged = increment > DIVERGED * convergence->first_increment;
    const bool last = k >= convergence->most;
    if (!isfinite(increment))
        report->status = PW_STEP_OVERFLOW;
    else if (coupler->hook != NULL && !coupler->hook(k, increment, coupler->hook_data))
        report->status = PW_STEP_CANCELLED;
    else if (!converged && !diverged && !last)
        return true;

    report->contraction = contraction(convergence);
    if (report->status == PW_STEP_DONE && !converged)
        report->status = diverged ? PW_STEP_DIVERGED : out_of_iterations(convergence, increment);
    return false;
}
