/* The signal that drives the inlet: a pressure in dyn/cm², or a flow rate in pw_flow_unit(). */
#pragma once

#include "model/table.h"

typedef enum { PW_INLET_PRESSURE, PW_INLET_FLOW } PwInletQuantity;
typedef enum { PW_INLET_PULSE, PW_INLET_RAMP, PW_INLET_WAVEFORM } PwInletShape;
typedef enum { PW_PROFILE_PLUG, PW_PROFILE_PARABOLIC } PwInletProfile;

typedef struct {
    PwInletQuantity quantity;
    PwInletProfile profile; /* towards which entering fluid is drawn */
    PwInletShape shape;
    double peak;           /* of a pulse or a ramp; a pressure is measured from rest */
    double duration;       /* s */
    double period;         /* s; 0 for a single pulse */
    const PwTable *times;  /* s, of a waveform: at least two, rising */
    const PwTable *values; /* one for each time; a pressure is absolute */
    double rate;           /* a waveform runs this many times as fast as its times say */
    double fade_in;        /* s */
} PwInlet;

typedef struct {
    double low, high;
} PwInletRange;

/* The signal at time t, and the bounds within which it stays after fading in. A pressure is given
 * as its departure from `rest_pressure`. */
double pw_inlet_signal(const PwInlet *inlet, double rest_pressure, double t);
PwInletRange pw_inlet_range(const PwInlet *inlet, double rest_pressure);

/* Its mean in the long run, likewise; 0 for a single pulse. */
double pw_inlet_mean(const PwInlet *inlet, double rest_pressure);

/* The time after which the signal repeats, s, or 0 if it does not. */
double pw_inlet_period(const PwInlet *inlet);
bool pw_inlet_repeats(const PwInlet *inlet);
