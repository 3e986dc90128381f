#include "app/sidebar/parameter_rows.h"

#include "base/error.h"
#include "base/text.h"
#include "case/relevance.h"

const PwParameter pw_young_row = {.key = "wall.young",
                                  .label = "Young's modulus E",
                                  .help = "Sets both of the moduli below, with ν",
                                  .kind = PW_KIND_REAL};
const PwParameter pw_poisson_row = {.key = "wall.poisson",
                                    .label = "Poisson's ratio ν",
                                    .help = "Just under 0.5 for a wall that keeps its volume",
                                    .kind = PW_KIND_REAL};

static bool is_elastic(const PwParameter *p) {
    return p == &pw_young_row || p == &pw_poisson_row;
}

static PwElasticity elasticity_of(const PwCase *c) {
    return pw_elasticity_from_lame((PwLame){c->physics.shear_modulus, c->physics.lame_lambda});
}

static PwUnit unit_of(const PwParameter *p, const PwCase *c) {
    if (is_elastic(p))
        return p == &pw_young_row ? pw_modulus_unit(c) : (PwUnit){NULL, 1};
    return pw_control_unit(p, c);
}

bool pw_row_applies(const PwParameter *p, const PwCase *c) {
    return pw_parameter_no_effect(is_elastic(p) ? pw_parameter_find("wall.shear_modulus", NULL) : p,
                                  c) == NULL;
}

char *pw_row_title(const PwParameter *p, const PwCase *c) {
    const char *unit = unit_of(p, c).name;
    return unit != NULL ? g_strdup_printf("%s (%s)", p->label, unit) : g_strdup(p->label);
}

const char *pw_row_help(const PwParameter *p, const PwCase *c) {
    if (p == &pw_young_row && c->physics.geometry == PW_GEOMETRY_PLANE && c->physics.beta > 0)
        return "In the plane, β below holds the wall’s stiffness, and E barely moves it. To "
               "stiffen "
               "the wall, raise β";
    return p->help;
}

char *pw_row_text(const PwParameter *p, const PwCase *c) {
    if (p->kind != PW_KIND_REAL)
        return pw_parameter_format(p, c);
    const double elastic = p == &pw_young_row ? elasticity_of(c).young : elasticity_of(c).poisson;
    return g_strdup(
        pw_rounded((is_elastic(p) ? elastic : pw_parameter_get(p, c)) / unit_of(p, c).size, 6)
            .text);
}

static bool set_elastic(const PwParameter *p, double value, PwCase *c, GError **error) {
    PwElasticity elasticity = elasticity_of(c);
    *(p == &pw_young_row ? &elasticity.young : &elasticity.poisson) = value * unit_of(p, c).size;
    if (!(elasticity.young > 0 && elasticity.poisson >= 0 && elasticity.poisson < 0.5)) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "E must be positive, and ν from 0 to just under 0.5.");
        return false;
    }
    const PwLame lame = pw_lame_from_elasticity(elasticity);
    const PwUnit unit = pw_modulus_unit(c);
    PwCase changed = *c;
    if (!pw_control_set(pw_parameter_find("wall.shear_modulus", NULL),
                        "The shear modulus that this gives", unit, lame.shear / unit.size, &changed,
                        error) ||
        !pw_control_set(pw_parameter_find("wall.lame_lambda", NULL), "The λ that this gives", unit,
                        lame.lambda / unit.size, &changed, error))
        return false;
    *c = changed;
    return true;
}

/* A pulse that is turned from a pressure into a flow rate, or back, stays the same wave. */
static void keep_the_wave(const PwCase *before, PwCase *c) {
    const double impedance = pw_wave_impedance(&c->physics), peak = c->physics.inlet.peak;
    if (c->physics.inlet.quantity != before->physics.inlet.quantity && impedance > 0)
        pw_parameter_set(pw_parameter_find("inlet.peak", NULL), c,
                         pw_round_to(c->physics.inlet.quantity == PW_INLET_FLOW ? peak / impedance
                                                                                : peak * impedance,
                                     3),
                         NULL);
}

bool pw_row_set(const PwParameter *p, const char *text, PwCase *c, GError **error) {
    if (p->kind != PW_KIND_REAL && p->kind != PW_KIND_INTEGER) {
        const PwCase before = *c;
        if (!pw_parameter_parse(p, c, text, error))
            return false;
        keep_the_wave(&before, c);
        return true;
    }
    double number = 0;
    if (!pw_parse_typed_number(text, &number)) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "Type a number, such as 0.05 or 1e-3.");
        return false;
    }
    return is_elastic(p) ? set_elastic(p, number, c, error)
                         : pw_control_set(p, p->label, unit_of(p, c), number, c, error);
}
