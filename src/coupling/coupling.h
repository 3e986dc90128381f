/* The choice of a coupling scheme, and what a step of it reports. */
#pragma once

#include <stdbool.h>

/* A row of the table of schemes. Ask the row what a scheme does: see scheme.h. */
typedef enum {
#define PW_SCHEME(id, ...) PW_SCHEME_##id
#include "coupling/scheme_table.inc"
#undef PW_SCHEME
    PW_SCHEME_COUNT,
} PwSchemeId;

/* How SC chooses its relaxation. */
typedef enum {
    PW_RULE_CONSTANT,
    PW_RULE_OPTIMAL,
    PW_RULE_MR,
    PW_RULE_AITKEN,
    PW_RULE_IQN_ILS,
} PwRule;

typedef enum { PW_CRITERION_INCREMENT, PW_CRITERION_RESIDUAL } PwCriterion;

typedef struct {
    PwSchemeId scheme;
    PwRule rule;
    double alpha;
    PwCriterion criterion;
    double tolerance;
    int max_iterations;
    int solves;          /* of the fluid in a step of Robin-Neumann; 0 iterates to the tolerance */
    double robin_factor; /* on its coefficient */
} PwCoupling;

typedef enum {
    PW_STEP_DONE,
    PW_STEP_DIVERGED,  /* the increments grow */
    PW_STEP_EXHAUSTED, /* they shrink, but too slowly for the iterations allowed */
    PW_STEP_STALLED,   /* they are down to round-off, which the tolerance is below */
    PW_STEP_SINGULAR,
    PW_STEP_OVERFLOW,
    PW_STEP_CANCELLED,
    PW_STEP_NO_SCRIPT, /* none is chosen, or it cannot be started */
    PW_STEP_SCRIPT_FAILED,
} PwStepStatus;

typedef struct {
    PwStepStatus status;
    int iterations;
    double contraction; /* of the interface's increment per iteration, at the end; 0 if unknown */

    /* Of a script alone. */
    bool agreed;       /* the step ends with ‖w* − u_Σ‖ within the tolerance */
    const char *words; /* what went wrong, or its last printed line, or NULL; until the next step */
} PwStepReport;
