/* The units in which the window shows pressures and times. Files stay in CGS. */
#pragma once

#include "case/case.h"

typedef struct {
    const char *name; /* or NULL for a pure number */
    double size;      /* in the case file's unit */
} PwUnit;

PwUnit pw_pressure_unit(const PwCase *c);

/* For the wall's moduli, which nobody gives in mmHg. */
PwUnit pw_modulus_unit(const PwCase *c);

/* For the clock and the axes: s under a heartbeat, else ms. */
PwUnit pw_time_unit(const PwCase *c);
