/* What is solved, in CGS units. The parameter table gives each field's range and default. */
#pragma once

#include "fem/grid.h"
#include "model/inlet.h"
#include "model/segment.h"

#define PW_MMHG 1333.22387415 /* dyn/cm² */

typedef enum {
    PW_MODEL_CHANNEL,   /* Navier-Stokes on the moving domain, thick wall */
    PW_MODEL_LINEAR,    /* Stokes on the fixed domain, thick wall */
    PW_MODEL_BENCHMARK, /* inviscid fluid on the fixed domain, independent rings */
} PwModel;

typedef enum { PW_GEOMETRY_PLANE, PW_GEOMETRY_TUBE } PwGeometry;
typedef enum {
    PW_OUTLET_ABSORBING,
    PW_OUTLET_IMPLICIT,
    PW_OUTLET_FREE,
    PW_OUTLET_WINDKESSEL
} PwOutlet;

typedef struct {
    double r1, r2;          /* dyn/cm² per unit of flow rate */
    double compliance;      /* s per unit of resistance */
    double venous_pressure; /* dyn/cm², absolute */
} PwWindkessel;

typedef struct {
    PwModel model;
    PwGeometry geometry;
    double length, radius, thickness; /* cm */
    PwSegment segment;
    int axial, radial;    /* cells of the pressure mesh */
    int layers;           /* cells across the wall */
    int order;            /* of the time difference: 1 or 2 */
    double fluid_density; /* g/cm³ */
    double viscosity;     /* poise */
    bool upwind;          /* streamline diffusion */
    double wall_density;  /* g/cm³ */
    double shear_modulus; /* dyn/cm² */
    double lame_lambda;   /* dyn/cm² */
    double beta;          /* dyn/cm⁴; the tube has hoop stress instead */
    double rest_pressure; /* dyn/cm²; the models solve for the departure from it */
    PwInlet inlet;
    PwOutlet outlet;
    PwWindkessel windkessel;
} PwPhysics;

static inline bool pw_has_segment(const PwPhysics *physics) {
    return pw_segment_acts(&physics->segment);
}

/* The velocity mesh: the pressure mesh refined once. Its top row is the interface. */
PwGrid pw_fluid_grid(const PwPhysics *physics);

/* The wall's mesh. Its bottom row is the interface. */
PwGrid pw_wall_grid(const PwPhysics *physics);

/* The wall away from any segment as a ring, per unit area of the interface: m in g/cm², and k in
 * dyn/cm³. */
double pw_ring_mass(const PwPhysics *physics);
double pw_ring_stiffness(const PwPhysics *physics);

/* The least k along the vessel. */
double pw_softest_ring_stiffness(const PwPhysics *physics);

/* The speed c of a long wave, cm/s: √(kR/ρ_f) in the plane and √(kR/2ρ_f) in the tube. */
double pw_wave_speed(const PwPhysics *physics);

/* The section of either end at rest: R, for the half channel, or πR². */
double pw_section_area(const PwPhysics *physics);

/* Z = ρ_f c/area, the pressure of a travelling wave per unit of its flow rate. */
double pw_wave_impedance(const PwPhysics *physics);

/* "cm²/s" through the half channel, or "cm³/s" through the tube. */
const char *pw_flow_unit(const PwPhysics *physics);

/* The wall's material in its two usual forms. Moduli are in dyn/cm², and 0 ≤ ν < 1/2. */
typedef struct {
    double shear, lambda;
} PwLame;

typedef struct {
    double young, poisson;
} PwElasticity;

PwElasticity pw_elasticity_from_lame(PwLame lame);
PwLame pw_lame_from_elasticity(PwElasticity elasticity);
