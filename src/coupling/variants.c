#include "coupling/variants.h"

#include "base/text.h"
#include "coupling/scheme_parts.h"

#include <math.h>

/* Far enough below a limit to hold in a channel that narrows, and still quick. */
static const double USUAL_SHARE = 0.75;

static double alpha_at(double share, double low, double high) {
    return fmax(pw_round_to(low + share * (fmin(high, 1 / USUAL_SHARE) - low), 2), 1e-12);
}

int pw_sc_variants(const PwLimits *limits, PwCoupling *variants) {
    const int count = PW_RULE_IQN_ILS + 1;
    for (int k = 0; k < count; k++) {
        variants[k].rule = (PwRule)k;
        variants[k].alpha = alpha_at(USUAL_SHARE, 0, limits->sc_discrete);
    }
    return count;
}

int pw_lc_variants(const PwLimits *limits, PwCoupling *variants) {
    const double shares[] = {USUAL_SHARE, 0.1, 0.25, 0.5, 0.95};
    int count = 0;
    for (gsize k = 0; k < G_N_ELEMENTS(shares); k++) {
        const double alpha = alpha_at(shares[k], limits->lc_floor, limits->lc_discrete);
        if (k == 0 || alpha <= 1)
            variants[count++].alpha = fmin(alpha, 1);
    }
    return count;
}

int pw_robin_variants(G_GNUC_UNUSED const PwLimits *limits, PwCoupling *variants) {
    variants[0].solves = 1;
    variants[1].solves = 2;
    variants[2].solves = 0;
    return 3;
}

static int variants_of(PwSchemeId id, const PwCoupling *base, const PwLimits *limits,
                       PwCoupling variants[PW_ROW_VARIANTS]) {
    for (int k = 0; k < PW_ROW_VARIANTS; k++)
        variants[k] = (PwCoupling){id,
                                   PW_RULE_CONSTANT,
                                   base->alpha,
                                   base->criterion,
                                   base->tolerance,
                                   base->max_iterations,
                                   1,
                                   1};
    return pw_schemes[id].variants != NULL ? pw_schemes[id].variants(limits, variants) : 0;
}

int pw_coupling_variants(const PwCoupling *base, const PwLimits *limits,
                         PwCoupling variants[PW_MAX_VARIANTS]) {
    int count = 0;
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        count += variants_of(id, base, limits, variants + count);
    return count;
}

int pw_coupling_usual_set(const PwCoupling *base, const PwLimits *limits,
                          PwCoupling set[PW_SCHEME_COUNT]) {
    int count = 0;
    PwCoupling variants[PW_ROW_VARIANTS];
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        if (variants_of(id, base, limits, variants) > 0)
            set[count++] = variants[0];
    return count;
}
