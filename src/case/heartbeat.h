/* Whether a case is of the heart's time scale, and not of a wave's. */
#pragma once

#include "case/case.h"

/* A waveform that repeats before time.end, at no more than 600 beats a minute. */
static inline bool pw_has_heartbeat(const PwCase *c) {
    const double period = pw_inlet_period(&c->physics.inlet);
    return c->physics.inlet.shape == PW_INLET_WAVEFORM && period >= 0.1 && period <= c->end;
}
