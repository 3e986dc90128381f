#include "render/words/units.h"

#include "case/heartbeat.h"

static const PwUnit PRESSURES[] = {[PW_UNIT_CGS] = {"dyn/cm²", 1},
                                   [PW_UNIT_KPA] = {"kPa", 1e4},
                                   [PW_UNIT_MMHG] = {"mmHg", PW_MMHG}};

static PwPressureUnit chosen(const PwCase *c) {
    if (c->view.unit != PW_UNIT_USUAL)
        return c->view.unit;
    if (c->view.preferred_unit != PW_UNIT_USUAL)
        return c->view.preferred_unit;
    return pw_has_heartbeat(c) ? PW_UNIT_MMHG : PW_UNIT_CGS;
}

PwUnit pw_pressure_unit(const PwCase *c) {
    return PRESSURES[chosen(c)];
}

PwUnit pw_modulus_unit(const PwCase *c) {
    return PRESSURES[MIN(chosen(c), PW_UNIT_KPA)];
}

PwUnit pw_time_unit(const PwCase *c) {
    return pw_has_heartbeat(c) ? (PwUnit){"s", 1} : (PwUnit){"ms", 1e-3};
}
