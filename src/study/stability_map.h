/* The limits of a case, and their course along an axis of the stability map. */
#pragma once

#include "study/prediction.h"

enum { PW_MAP_POINTS = 21 };

typedef struct {
    double min, max;
} PwSpan;

/* The sliders' own ranges. */
#define PW_ALPHA_SPAN ((PwSpan){1e-3, 1})
#define PW_RATIO_SPAN ((PwSpan){5e-3, 200})
#define PW_STEP_SPAN ((PwSpan){5e-5, 5e-3})

typedef struct {
    PwCase basis; /* the case that the map runs through */
    int count;    /* of the points computed so far */
    double place[PW_MAP_POINTS];
    double limits[PW_SCHEME_COUNT][PW_MAP_POINTS]; /* discrete; 0 where there is none */

    /* Below this α, small motions of the discrete model are stable under SC and LC at every Δt of
     * the slider. It is a tenth under the lowest limit found among steps a factor of two apart, and
     * 0 if the lagged outlet is unstable at the longest step. */
    double safe[PW_MAP_POINTS];
} PwMap;

typedef struct {
    bool known; /* false before the first answer, and if a matrix is singular */
    PwLimits limits;
    PwMap maps[2]; /* by PwMapAxis */
} PwStability;

/* Widens a positive span by whole decades until it holds the value. */
PwSpan pw_span_include(PwSpan span, double value);

/* The range of the Δt slider, s: PW_STEP_SPAN, or longer steps for a heartbeat. */
PwSpan pw_step_span(const PwCase *c);

/* The case's place on the axis that its view has chosen: ρ_s/ρ_f, or Δt in seconds. */
double pw_map_place(const PwCase *c);
void pw_map_move(PwCase *c, double place);
PwSpan pw_map_span(const PwCase *c);

/* Whether the two cases have the same limits all along b's axis. */
bool pw_map_shared(const PwCase *a, const PwCase *b);

/* A scheme's limit at a place, interpolated; 0 where the map does not reach. */
double pw_map_limit(const PwMap *map, PwSchemeId scheme, double place);

/* Empties each map that is not already that of the case. */
void pw_stability_aim(PwStability *stability, const PwCase *c);

bool pw_stability_complete(const PwStability *stability);

/* Computes one more point, of the map on `first` until that is complete. `problem` is scratch
 * space, as for pw_sweep_gains(). It adds nothing once `cancel`, which is atomic or NULL, is
 * raised. */
void pw_stability_extend(PwStability *stability, PwMapAxis first, PwProblem *problem,
                         const gint *cancel);
