/* The solution at an instant, node by node. */
#pragma once

#include "model/physics.h"

#include <glib.h>

typedef struct {
    PwGrid fluid, wall;
    double rest_pressure; /* dyn/cm² */
    double viscosity;     /* poise; 0 for the benchmark */
    double *pressure;     /* dyn/cm², by fluid node. It is absolute: it includes rest_pressure */
    PwVec2 *velocity;     /* cm/s, by fluid node */
    PwVec2 *displacement; /* cm, by wall node */
    double *height;       /* cm, by column: of the mesh on which the velocity was solved */
} PwFields;

/* What a section of the channel shows. */
typedef struct {
    double p_mean;     /* dyn/cm², absolute */
    double eta_r;      /* cm */
    double flow_rate;  /* in pw_flow_unit() */
    double eta_z;      /* cm */
    double wall_shear; /* dyn/cm²: the fluid's drag on the wall, positive towards the outlet */
} PwCrossSection;

/* A channel at rest. */
PwFields *pw_fields_new(const PwPhysics *physics);
PwFields *pw_fields_copy(const PwFields *fields);
void pw_fields_free(PwFields *fields);
gsize pw_fields_bytes(const PwFields *fields);

/* Sets the pressure at rest and the viscosity, for values that were solved with `physics`. */
void pw_fields_describe(PwFields *fields, const PwPhysics *physics);

/* out ← (1 − share) a + share b. All three have the same mesh. */
void pw_fields_blend(const PwFields *a, const PwFields *b, double share, PwFields *out);

static inline PwVec2 pw_fields_interface(const PwFields *fields, int column) {
    return fields->displacement[pw_grid_node(&fields->wall, column, 0)];
}

PwCrossSection pw_fields_column(const PwFields *fields, int column);

/* Interpolated between the columns on either side of z. */
PwCrossSection pw_fields_section(const PwFields *fields, double z);

/* The nodes of the two meshes, with the displacement multiplied by `scale`. */
void pw_fields_fluid_points(const PwFields *fields, double scale, PwVec2 *points);
void pw_fields_wall_points(const PwFields *fields, double scale, PwVec2 *points);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwFields, pw_fields_free)
