#include "case/relevance.h"

#include <string.h>

/* Whether the key, or its whole group, is in a list that has a space after each name. */
static bool among(const PwParameter *p, const char *names) {
    const size_t group = (size_t)pw_parameter_group_length(p);
    for (const char *name = names; *name != '\0'; name = strchr(name, ' ') + 1) {
        const size_t length = strcspn(name, " ");
        if ((length == group || length == strlen(p->key)) && strncmp(name, p->key, length) == 0)
            return true;
    }
    return false;
}

const char *pw_parameter_no_effect(const PwParameter *p, const PwCase *c) {
    const PwPhysics *physics = &c->physics;
    const PwCoupling *coupling = &c->coupling;
    const bool benchmark = physics->model == PW_MODEL_BENCHMARK;
    const bool tube = physics->geometry == PW_GEOMETRY_TUBE;
    const bool waveform = physics->inlet.shape == PW_INLET_WAVEFORM;
    const struct {
        bool holds;
        const char *names, *reason;
    } rows[] = {
        {benchmark, "fluid.viscosity ", "the benchmark's fluid is inviscid"},
        {benchmark, "mesh.wall ", "the benchmark's wall is independent rings"},
        {benchmark && !tube, "wall.shear_modulus wall.lame_lambda ",
         "the plane benchmark's rings have only the hoop stiffness β"},
        {tube, "wall.beta ", "the tube's hoop stress comes from its two moduli"},
        {!pw_has_segment(physics), "segment.centre segment.extent ",
         "segment.width and segment.stiffness are both 1"},
        {benchmark, "outlet ", "the benchmark's outlet is always free"},
        {physics->model != PW_MODEL_CHANNEL, "fluid.upwind inlet.profile ",
         "this model has no convection"},
        {physics->outlet != PW_OUTLET_WINDKESSEL,
         "outlet.r1 outlet.r2 outlet.compliance outlet.venous_pressure ",
         "the outlet is not a Windkessel"},
        {waveform, "inlet.peak inlet.duration inlet.period ",
         "a waveform is given by its times and values"},
        {!waveform, "inlet.times inlet.values inlet.rate ", "the inlet's shape is not a waveform"},
        {physics->inlet.shape == PW_INLET_RAMP, "inlet.period ", "a ramp does not repeat"},
        {!pw_scheme(coupling)->uses_rule, "coupling.rule ", "this scheme has no rule"},
        {!pw_scheme(coupling)->uses_alpha, "coupling.alpha ", "this scheme does not use α"},
        {!pw_coupling_uses_alpha(coupling), "coupling.alpha ", "only the constant rule uses α"},
        {!pw_scheme(coupling)->uses_robin, "coupling.solves coupling.robin_factor ",
         "this scheme has no Robin condition"},
        {pw_scheme(coupling)->uses_robin, "coupling.criterion ", "this scheme has only one"},
        {pw_scheme(coupling)->scripted, "coupling.criterion ", "a script has its own"},
        {!pw_coupling_iterates(coupling) && !pw_scheme(coupling)->scripted,
         "coupling.criterion coupling.tolerance coupling.max_iterations ",
         "this scheme does not iterate to a tolerance"},
        {c->view.ranges != PW_RANGES_LOCKED && c->view.ranges != PW_RANGES_HELD,
         "view.pressure_range view.speed_range view.displacement_range ",
         "the ranges are neither locked nor held"},
        {c->view.compared.count < 1, "run1 ", "compare.count is 0"},
        {c->view.compared.count < 2, "run2 ", "compare.count is less than 2"},
        {c->view.compared.count < 3, "run3 ", "compare.count is less than 3"},
        {c->view.compared.count < 4, "run4 ", "compare.count is less than 4"},
        {!tube, "view.tube view.turn view.tilt ", "only the tube has a 3D view"},
    };
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++)
        if (rows[k].holds && among(p, rows[k].names))
            return rows[k].reason;
    return NULL;
}
