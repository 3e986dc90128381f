/* What is solved, in CGS units. The parameter table gives each field's range and default. */
#pragma once

#include "fem/grid.h"

typedef enum {
    PW_MODEL_CHANNEL,   /* Navier-Stokes on the moving domain, thick wall */
    PW_MODEL_LINEAR,    /* Stokes on the fixed domain, thick wall */
    PW_MODEL_BENCHMARK, /* inviscid fluid on the fixed domain, independent rings */
} PwModel;

typedef enum { PW_INLET_PULSE, PW_INLET_RAMP } PwInletShape;
typedef enum { PW_OUTLET_ABSORBING, PW_OUTLET_IMPLICIT, PW_OUTLET_FREE } PwOutlet;

typedef struct {
    PwInletShape shape;
    double peak;     /* dyn/cm² */
    double duration; /* s */
    double period;   /* s; 0 for a single pulse */
} PwInlet;

typedef struct {
    PwModel model;
    double length, radius, thickness; /* cm */
    int axial, radial;                /* cells of the pressure mesh */
    int layers;                       /* cells across the wall */
    double fluid_density;             /* g/cm³ */
    double viscosity;                 /* poise */
    double wall_density;              /* g/cm³ */
    double shear_modulus;             /* dyn/cm² */
    double lame_lambda;               /* dyn/cm² */
    double beta;                      /* dyn/cm⁴ */
    PwInlet inlet;
    PwOutlet outlet;
} PwPhysics;

/* The velocity mesh: the pressure mesh refined once. Its top row is the interface. */
PwGrid pw_fluid_grid(const PwPhysics *physics);

/* The wall's mesh. Its bottom row is the interface. */
PwGrid pw_wall_grid(const PwPhysics *physics);

/* p_in(t), dyn/cm² */
double pw_inlet_pressure(const PwInlet *inlet, double t);

/* Whether the inlet sends pulse after pulse. */
bool pw_inlet_repeats(const PwInlet *inlet);

/* c = √(β H R / ρ_f), cm/s */
double pw_wave_speed(const PwPhysics *physics);

/* Z in the outlet's traction Z·Q: √(ρ_f β H / R) when it absorbs, and 0 when it is free. */
double pw_outlet_impedance(const PwPhysics *physics);
