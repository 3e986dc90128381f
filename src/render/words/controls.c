#include "render/words/controls.h"

#include "base/error.h"
#include "base/text.h"
#include "case/heartbeat.h"

#include <float.h>

PwUnit pw_control_unit(const PwParameter *p, const PwCase *c) {
    const char *unit = pw_parameter_unit(p, c);
    if (p->offset == offsetof(PwCase, physics.shear_modulus) ||
        p->offset == offsetof(PwCase, physics.lame_lambda))
        return pw_modulus_unit(c);
    if (g_strcmp0(unit, "dyn/cm²") == 0)
        return pw_pressure_unit(c);
    if (p->offset == offsetof(PwCase, physics.inlet.rate) && pw_has_heartbeat(c))
        return (PwUnit){"beats/min",
                        c->physics.inlet.rate * pw_inlet_period(&c->physics.inlet) / 60};
    if (p->offset == offsetof(PwCase, dt))
        return (PwUnit){"ms", 1e-3};
    return g_strcmp0(unit, "s") == 0 ? pw_time_unit(c) : (PwUnit){unit, 1};
}

char *pw_control_name(const PwParameter *p) {
    if (p->offset == offsetof(PwCase, dt))
        return g_strdup("Δt");
    const int group = pw_parameter_group_length(p);
    if (group == 0 || p->offset == offsetof(PwCase, coupling.alpha))
        return g_strdup(p->label);
    return g_strdup_printf("%c%.*s\u00a0›\u00a0%s", g_ascii_toupper(p->key[0]), group - 1,
                           p->key + 1, p->label);
}

static void append_quantity(GString *text, double value, PwUnit unit) {
    g_string_append(text, pw_rounded(value / unit.size, 6).text);
    if (unit.name != NULL)
        g_string_append_printf(text, " %s", unit.name);
}

bool pw_control_set(const PwParameter *p, const char *control, PwUnit unit, double value, PwCase *c,
                    GError **error) {
    const bool beating = p->offset == offsetof(PwCase, physics.inlet.rate) && pw_has_heartbeat(c);
    /* The product's last digit is noise that would show in a saved case. */
    if (pw_parameter_set(p, c, pw_round_to(unit.size * value, 15), NULL)) {
        if (beating) /* a slower heart still gets through a whole beat */
            c->end = MAX(c->end, pw_inlet_period(&c->physics.inlet));
        return true;
    }
    g_autoptr(GString) text = g_string_new(control);
    if (p->max == DBL_MAX) {
        g_string_append(text, " is too large to compute with");
    } else {
        g_string_append_printf(text, " must be a %snumber from %s to ",
                               p->kind == PW_KIND_INTEGER ? "whole " : "",
                               pw_rounded(p->min / unit.size, 6).text);
        append_quantity(text, p->max, unit);
    }
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s.", text->str);
    return false;
}

char *pw_by_control(const PwParameter *p, const PwCase *c, bool with_value) {
    g_autofree char *name = pw_control_name(p);
    if (!with_value || p->kind == PW_KIND_TABLE)
        return g_steal_pointer(&name);
    g_autofree char *stored = pw_parameter_format(p, c);
    GString *text = g_string_append(g_string_new(name), " = ");
    if (p->kind == PW_KIND_REAL)
        append_quantity(text, pw_parameter_get(p, c), pw_control_unit(p, c));
    else
        g_string_append(text, stored);
    return g_string_free(text, FALSE);
}
