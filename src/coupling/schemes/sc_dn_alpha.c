/* SC-DN-α, Algorithm 1 of Renzi and Vergara: Richardson's iteration, starting from Xⁿ,
 *
 *     X ← X + α P⁻¹(b − A X) = X + α (S(w) − X)
 *
 * on all four unknowns. The algorithm as printed recomputes w from η where this relaxes it; the
 * fixed point and the limit on α are the same. */
#include "coupling/schemes/convergence.h"
#include "coupling/schemes/rules.h"

PwStepReport pw_sc_dn_alpha(PwCoupler *coupler, const double *previous, double *next) {
    const PwLayout *at = &coupler->problem->at;
    double *departure = coupler->departure; /* X − Xⁿ */
    double *increment = coupler->increment; /* S(w) − X */
    PwConvergence convergence;

    pw_convergence_begin(&convergence, coupler, previous);
    do {
        pw_sweep_cache_sweep(coupler->cache, departure + at->wall_velocity, increment);
        pw_coupler_show_sweep(coupler, previous, increment);
        pw_axpy(at->size, -1, departure, increment);
        pw_axpy(at->size, pw_rule_alpha(coupler), increment, departure);
        pw_combine(at->size, 1, previous, 1, departure, next);
    } while (pw_convergence_continues(&convergence, pw_fields_converged(&convergence, next)));
    return convergence.report;
}
