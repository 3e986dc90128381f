#include "case/windkessel_check.h"

#include "base/text.h"
#include "case/heartbeat.h"

#include <math.h>

/* What an artery has, where the case does not say: a mean pressure, and a mean speed in cm/s. */
static const double ARTERIAL_PRESSURE = 90 * PW_MMHG, ARTERIAL_SPEED = 20;

/* Resistances are suspect when they are this many times too large or too small, and a unit
 * explains them when it leaves them within the second factor. */
static const double SUSPECT = 20, EXPLAINED = 4;

/* Each with its size in dyn·s/cm⁵. */
static const struct {
    const char *name;
    double size;
} UNITS[] = {{"mmHg·s/ml", PW_MMHG},
             {"Pa·s/m³", 1e-5},
             {"kPa·s/ml", 1e4},
             {"mmHg·min/l", PW_MMHG * 60 / 1000}};

/* `excess` is the resistances over those that would suit. */
static char *remedy(const PwCase *c, PwNaming naming, double excess) {
    if (c->physics.geometry != PW_GEOMETRY_TUBE)
        return pw_phrase(c, naming, "In the plane, {outlet.r1} and {outlet.r2} are in dyn·s/cm⁴.");
    gsize best = 0;
    for (gsize k = 1; k < G_N_ELEMENTS(UNITS); k++)
        if (fabs(log(excess * UNITS[k].size)) < fabs(log(excess * UNITS[best].size)))
            best = k;
    if (fabs(log(excess * UNITS[best].size)) > log(EXPLAINED))
        return pw_phrase(c, naming, "Check that {outlet.r1} and {outlet.r2} are in dyn·s/cm⁵.");
    return pw_phrase(c, naming,
                     "Its resistances look like %s. If so, multiply {outlet.r1} and {outlet.r2} "
                     "by %s, and divide {outlet.compliance} by the same.",
                     UNITS[best].name, pw_rounded(UNITS[best].size, 4).text);
}

static char *warn(const PwCase *c, PwNaming naming, const char *quantity, double mean,
                  const char *unit, double excess) {
    g_autofree char *advice = remedy(c, naming, excess);
    return g_strdup_printf("The Windkessel implies a mean %s of %s %s. %s", quantity,
                           pw_rounded(mean, 2).text, unit, advice);
}

/* The pressure at rest tells what mean was meant. Without it only a heartbeat does, or a pressure
 * that would blow the wall up by more than its radius. */
static char *check_pressure(const PwCase *c, PwNaming naming, double flow, double resistance) {
    const PwPhysics *physics = &c->physics;
    const double venous = physics->windkessel.venous_pressure, rest = physics->rest_pressure;
    const double drop = flow * resistance;
    const double excess = drop / (rest > venous ? rest - venous : ARTERIAL_PRESSURE);
    const bool far_below_rest = rest > 0 ? venous + drop < rest / 2 : pw_has_heartbeat(c);
    const bool bursts = venous + drop - rest > pw_ring_stiffness(physics) * physics->radius;
    if ((excess < 1 / SUSPECT && far_below_rest) || (excess > SUSPECT && bursts))
        return warn(c, naming, "pressure", (venous + drop) / PW_MMHG, "mmHg", excess);
    return NULL;
}

static char *check_flow(const PwCase *c, PwNaming naming, double drop, double resistance) {
    const PwPhysics *physics = &c->physics;
    const double flow = drop / resistance;
    const double excess = ARTERIAL_SPEED * pw_section_area(physics) / flow;
    if (pw_has_heartbeat(c) && fabs(log(excess)) > log(SUSPECT))
        return warn(c, naming, "flow", flow, pw_flow_unit(physics), excess);
    return NULL;
}

char *pw_windkessel_warning(const PwCase *c, PwNaming naming) {
    const PwPhysics *physics = &c->physics;
    if (physics->outlet != PW_OUTLET_WINDKESSEL)
        return NULL;
    const double resistance = physics->windkessel.r1 + physics->windkessel.r2;
    const double mean = pw_inlet_mean(&physics->inlet, physics->rest_pressure);
    if (physics->inlet.quantity == PW_INLET_FLOW)
        return mean > 0 ? check_pressure(c, naming, mean, resistance) : NULL;
    const double drop = physics->rest_pressure + mean - physics->windkessel.venous_pressure;
    return drop > 0 ? check_flow(c, naming, drop, resistance) : NULL;
}
