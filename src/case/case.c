#include "case/case.h"

#include <math.h>

double pw_case_probe(const PwCase *c) {
    return c->probe < 0 ? c->physics.length / 2 : c->probe;
}

double pw_case_density_ratio(const PwCase *c) {
    return c->physics.wall_density / c->physics.fluid_density;
}

void pw_case_set_density_ratio(PwCase *c, double ratio) {
    c->physics.wall_density = ratio * c->physics.fluid_density;
}

gint64 pw_steps_in(double span, double dt) {
    const double steps = fmin(span / dt, 1e18);
    return (gint64)fmax(0, fabs(steps - round(steps)) <= 1e-9 ? round(steps) : ceil(steps));
}

const char *pw_scheme_name(const PwCoupling *coupling) {
    static const char *const by_rule[] = {[PW_RULE_CONSTANT] = "SC-DN-α",
                                          [PW_RULE_OPTIMAL] = "SC-DN-α, optimal α",
                                          [PW_RULE_MR] = "SC-DN-α, minimum residual",
                                          [PW_RULE_AITKEN] = "SC, Aitken",
                                          [PW_RULE_IQN_ILS] = "SC, IQN-ILS"};
    if (coupling->scheme == PW_SCHEME_SC)
        return by_rule[coupling->rule];
    return coupling->scheme == PW_SCHEME_LC ? "LC-DN-α" : "Monolithic";
}
