/* A case: everything that a user can set. It is plain data, to be copied by assignment. */
#pragma once

#include "case/view_settings.h"
#include "coupling/scheme.h"
#include "model/physics.h"

#include <glib.h>

enum {
    PW_CASE_VERSION = 1,
    PW_NAME_BYTES = 1024,
    PW_MAX_FLUID_CELLS = 50000, /* mesh.axial × mesh.radial */
    PW_MAX_WALL_CELLS = 50000,  /* mesh.axial × mesh.wall */
    PW_MAX_STEPS = 1000000000,
};

typedef struct {
    int version;
    char name[PW_NAME_BYTES]; /* UTF-8 */
    PwPhysics physics;
    double dt, end; /* s */
    PwCoupling coupling;
    double probe; /* cm; negative stands for half the length */
    PwViewSettings view;
} PwCase;

double pw_case_probe(const PwCase *c);

/* ρ_s/ρ_f. Setting it sets ρ_s. */
double pw_case_density_ratio(const PwCase *c);
void pw_case_set_density_ratio(PwCase *c, double ratio);

/* How many steps cover a span: rounded within 1e-9 of a whole number, else rounded up. */
gint64 pw_steps_in(double span, double dt);

/* Whether these settings ask for the 3D view. */
bool pw_shows_vessel(const PwCase *c);

/* The length and the radius that a flat picture has room for. */
PwVec2 pw_held_extent(const PwCase *c);

/* Simulated seconds that go by in a real one. */
double pw_slow_motion(const PwCase *c);
