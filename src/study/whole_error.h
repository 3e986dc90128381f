/* How far a run is from the solution of its equations, and what that is owed to. Four runs from
 * rest form a ladder, on which each rung takes one source of error out of the one before. A part is
 * the distance of coupling_error.h between two rungs, at the case's own steps and interface nodes.
 */
#pragma once

#include "sim/simulation.h"

typedef enum {
    PW_RUNG_CASE,
    PW_RUNG_MONOLITHIC,
    PW_RUNG_FINE_STEP, /* that at second order, with PW_FINE_STEPS steps for each of the case's */
    PW_RUNG_FINE_MESH, /* that with twice the cells in every direction */
    PW_RUNGS
} PwRungId;

enum { PW_FINE_STEPS = 8 };

typedef enum {
    PW_PART_COUPLING,
    PW_PART_TIME_STEP,
    PW_PART_MESH,
    PW_PART_TOTAL, /* from the first rung to the last; it is not the sum of the others */
    PW_PARTS
} PwPart;

/* One rung's run. */
typedef struct {
    GArray *wall;      /* of double: η_r, cm, step by step. NULL unless the run reached its end */
    PwVerdict verdict; /* of its last step */
    char *refusal;     /* the size limit that kept it from being run, or NULL */
} PwRung;

/* Plain data, to be copied by assignment. */
typedef struct {
    double value;      /* NaN unless it is known */
    bool pending;      /* one of its two rungs has yet to be run */
    char missing[256]; /* if it is neither, a clause that says why */
} PwErrorPart;

typedef struct {
    PwErrorPart part[PW_PARTS];
} PwWholeError;

typedef struct {
    const gint *cancel;                       /* atomic, or NULL */
    void (*stepped)(PwRungId id, void *data); /* after each of the case's steps; or NULL */
    void *data;
} PwRungWatch;

/* The case that a rung solves. It may be past the size limits. */
PwCase pw_rung_case(const PwCase *c, PwRungId id);

/* Whether the two cases have this rung in common. */
bool pw_same_rung(const PwCase *a, const PwCase *b, PwRungId id);

/* Runs a rung to the case's time.end. NULL if it was cancelled. */
PwRung *pw_rung_run(const PwCase *c, PwRungId id, const PwRungWatch *watch);
void pw_rung_free(PwRung *rung);

/* What the rungs of one case give. Those that are NULL are still to come. */
PwWholeError pw_whole_error_of(PwRung *const rungs[PW_RUNGS]);

/* Runs all four, on two cores if one is spare, so that `watch` may be called from two threads. */
void pw_rungs_run(const PwCase *c, const PwRungWatch *watch, PwRung *rungs[PW_RUNGS]);

/* Frees all four. */
void pw_rungs_clear(PwRung *rungs[PW_RUNGS]);

/* Whether any part is still to come. */
bool pw_whole_error_pending(const PwWholeError *whole);

/* Of the three sources, among those that are known; PW_PART_TOTAL if none is above zero. */
PwPart pw_largest_part(const PwWholeError *whole);

/* "coupling", "time_step", "mesh" or "total". */
const char *pw_part_key(PwPart part);
