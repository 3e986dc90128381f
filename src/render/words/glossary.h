/* What each symbol, abbreviation and mark stands for. The schemes' own words are in their rows. */
#pragma once

typedef enum {
    PW_TERM_ADDED_MASS,
    PW_TERM_WALL_MASS,
    PW_TERM_STIFFNESS,
    PW_TERM_ALPHA,
    PW_TERM_RATIO,
    PW_TERM_STEP,
    PW_TERM_DN,
    PW_TERM_ROBIN,
    PW_TERM_VELOCITY,
    PW_TERM_INCREMENT,
    PW_TERM_ITERATE,
    PW_TERM_SAWTOOTH,
    PW_TERM_MODE,
    PW_TERM_GAIN,
    PW_TERM_CUBIC,
    PW_TERM_LIMIT,
    PW_TERM_PAPER,
    PW_TERM_RING,
    PW_TERM_MESH,
    PW_TERM_RULES,
    PW_TERM_ERROR,
    PW_TERM_STEP_ERROR,
    PW_TERM_MESH_ERROR,
    PW_TERM_TOTAL_ERROR,
    PW_TERM_SOLVES,
    PW_TERM_MAP,
    PW_TERM_SAFE,
    PW_TERM_PAST,
    PW_TERM_RAN,
    PW_TERM_FAILED,
    PW_TERM_GHOST,
    PW_TERM_PROBE,
    PW_TERM_AXES,
    PW_TERM_PRESSURE,
    PW_TERMS,
} PwTerm;

typedef struct {
    const char *name, *meaning; /* plain text */
} PwGloss;

extern const PwGloss pw_glossary[PW_TERMS];

static inline const char *pw_meaning(PwTerm term) {
    return pw_glossary[term].meaning;
}
