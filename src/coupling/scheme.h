/* What each scheme is and does. scheme_table.inc has the rows, and no other layer tells one scheme
 * from another except by asking here. */
#pragma once

#include "base/sections.h"
#include "coupling/coupling.h"
#include "coupling/stability/limits.h"
#include "coupling/stability/modes.h"

typedef struct PwCoupler PwCoupler;

enum { PW_ROW_VARIANTS = 5 };

/* What a scheme carries from step to step. A step works on a trial copy, and only `commit` makes
 * that the state. */
typedef struct {
    void *(*create)(const PwProblem *problem);
    void (*destroy)(void *memory);
    void (*commit)(void *memory);
    void (*forget)(void *memory); /* the coefficients, the load or the rule have changed */
    void (*save)(const void *memory, PwSections *sections);
    bool (*restore)(void *memory, const PwSections *sections); /* false if they are malformed */
} PwSchemeMemory;

/* What a prediction rests on. */
typedef enum {
    PW_BASIS_ANALYSIS, /* of small motions of the discrete model */
    PW_BASIS_EVIDENCE, /* runs that were tried, and no proof */
    PW_BASIS_NONE,     /* there is no prediction: `fails` is false and means nothing */
} PwBasis;

/* Why no limit on α applies. */
typedef enum {
    PW_REMARK_NO_ALPHA,
    PW_REMARK_UNKNOWN,
    PW_REMARK_UNSPLIT,
    PW_REMARK_OPTIMAL,        /* the rule takes α = 1 − rate */
    PW_REMARK_OWN_RELAXATION, /* the rule finds one in each sweep */
    PW_REMARK_ALWAYS_STABLE,  /* in the runs that were tried */
    PW_REMARK_STIFF_ROBIN,    /* its factor is above 1 */
    PW_REMARK_SOFT_ROBIN,     /* its factor is small enough to upset the lagged outlet */
} PwRemark;

/* A weakness that no limit foresees. */
typedef enum {
    PW_RISK_NONE,
    PW_RISK_MOVING_LIMIT, /* α is just below a limit that moves with the wall */
    PW_RISK_STAGNATION,
    PW_RISK_STIFF_ROBIN,
    PW_RISK_SOFT_ROBIN,
} PwRisk;

/* What is expected of a scheme's settings. */
typedef struct {
    PwBasis basis;
    bool applies; /* false if the scheme or the rule has no limit on α */
    bool fails;   /* for either of the next two reasons */
    bool past_limit;
    bool outlet_fails; /* the lagged outlet is unstable by itself */
    double limit;      /* the scheme's discrete limit, or 0 if it has none */
    double theory;     /* the paper's value for it */
    double rate;       /* per iteration, or else of a sawtooth per step; 0 if there is none */
    PwRemark remark;
    PwRisk risk;
} PwPrediction;

typedef struct {
    const char *key;
    const char *name, *short_name;

    /* Writes the factors by which a sweep multiplies the parts of a mode's error, and returns how
     * many: 0 if they change from sweep to sweep. NULL if there are none. */
    int (*mode_factors)(const PwCoupling *coupling, const PwModes *modes, int mode,
                        double complex *factors);

    /* Finds the modes' `measured_factor` on the problem that they came from; NULL for no need. */
    void (*measure_modes)(const PwCoupling *coupling, const PwProblem *problem, PwModes *modes);

    /* Takes the assembled step from Xⁿ to Xⁿ⁺¹. */
    PwStepReport (*step)(PwCoupler *coupler, const double *previous, double *next);
    const PwSchemeMemory *memory; /* or NULL */

    bool (*iterates)(const PwCoupling *coupling); /* to a tolerance; NULL for never */

    /* Whether, unless it iterates, it may throw the wall back harder than it came; NULL for never.
     */
    bool (*overshoots)(const PwCoupling *coupling);

    /* The time by which the fluid trails the wall, s; NULL for none. */
    double (*lag)(const PwCoupling *coupling, double dt);

    /* Its discrete limit on α and the paper's closed form of it, if it uses α. */
    double (*limit)(const PwLimits *limits);
    double (*proposition)(const PwRing *ring, double dt, int order);
    int proposition_number;

    bool uses_alpha;
    bool uses_rule;  /* then only the constant rule uses α */
    bool uses_robin; /* the count of solves and the Robin factor */
    bool scripted;   /* the user's script takes the step: see own/script.h */
    bool unsplit;    /* fluid and wall are solved as one, so there is no coupling error */

    /* Completes a prediction whose limits are filled in. With neither this nor a limit, the
     * prediction is "unknown". */
    void (*predict)(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                    const PwLimits *limits, PwPrediction *prediction);

    /* Turns some of PW_ROW_VARIANTS plain settings into those worth comparing, the usual one first,
     * and returns how many. May be NULL. */
    int (*variants)(const PwLimits *limits, PwCoupling *variants);
} PwScheme;

extern const PwScheme pw_schemes[PW_SCHEME_COUNT];

/* The rows' keys, ending with NULL. */
extern const char *const pw_scheme_keys[PW_SCHEME_COUNT + 1];

static inline const PwScheme *pw_scheme(const PwCoupling *coupling) {
    return &pw_schemes[coupling->scheme];
}

/* What the scheme is called, with its rule if that is not the paper's constant one. */
const char *pw_scheme_name(const PwCoupling *coupling);

/* The row's `short_name`, or the script's name. */
const char *pw_scheme_short_name(const PwScheme *scheme);

/* These settings, under the scheme that runs the user's script. */
PwCoupling pw_coupling_scripted(const PwCoupling *coupling);

/* The rule in force, which is the constant one under a scheme that has none. */
PwRule pw_coupling_rule(const PwCoupling *coupling);

bool pw_coupling_iterates(const PwCoupling *coupling);
bool pw_coupling_uses_alpha(const PwCoupling *coupling);
bool pw_coupling_overshoots(const PwCoupling *coupling);
double pw_coupling_lag(const PwCoupling *coupling, double dt);

/* Whether a step ends with the fluid and the wall still at odds. */
bool pw_coupling_is_loose(const PwCoupling *coupling);

/* Whether the two have the same scheme and rule. */
bool pw_coupling_same_method(const PwCoupling *a, const PwCoupling *b);

/* The settings under which the reference for a run is solved. */
PwCoupling pw_coupling_reference(const PwCoupling *coupling);

/* The modes, with whatever this scheme measures of them. NULL as for pw_modes_compute(). */
PwModes *pw_coupling_modes(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                           const gint *cancel);

/* Whether the modes found for one serve the other. */
bool pw_coupling_same_modes(const PwCoupling *a, const PwCoupling *b);

/* The row's `mode_factors`, or 0. */
int pw_coupling_factors(const PwCoupling *coupling, const PwModes *modes, int mode,
                        double complex factors[PW_MAX_FACTORS]);

PwPrediction pw_coupling_predict(const PwCoupling *coupling, const PwPhysics *physics, double dt,
                                 const PwLimits *limits);
