/* One step's result, as the solver hands it to the picture. A frame never changes once it is made,
 * so any thread may hold a reference. */
#pragma once

#include "model/fields.h"
#include "sim/state.h"
#include "sim/verdict.h"
#include "view/tracers.h"

typedef struct {
    int iteration;    /* from 1 */
    double increment; /* ‖w* − w‖, cm/s */
} PwIterate;

/* The increments of a step that iterates; of a long one, every 3rd, 9th, … */
typedef struct {
    int count;
    PwIterate *iterates;
} PwTrace;

/* One run of the case, as far as it has come. */
typedef struct {
    PwVerdict verdict; /* if it is a failure, the rest is still the last valid step's */
    gint64 step;
    PwFields *fields;
    PwState *state; /* with the settings that the step was taken with; NULL for a reference */
    PwTrace trace;  /* of the verdict's step */
    GBytes *calls;  /* pw_coupler_calls() of that step; only the main run keeps them */
    double error;   /* see running_error.h; NaN if it is not known */
    double solves;  /* of the fluid, a step on average since the start */
} PwFrameRun;

/* The places in a frame's list of runs. The main run is the one that the controls describe. */
enum {
    PW_RUN_MAIN,
    PW_RUN_REFERENCE,
    PW_RUN_FINE, /* at second order and Δt/8. It has no fields unless it is wanted and has not
                    failed */
    PW_RUN_COMPARED,
    PW_MAX_RUNS = PW_RUN_COMPARED + PW_MAX_COMPARED
};

typedef struct {
    gint references;
    const PwState *state; /* the main run's */
    gint64 step;
    double time;       /* s */
    bool finished;     /* the case has no more steps to show */
    bool stopped;      /* every run on show has failed, so this step was not taken */
    PwTracers tracers; /* in the main run */
    int count;         /* of runs */
    PwFrameRun runs[];
} PwFrame;

/* Whether the wall, which a blow-up turns into a balloon, still looks like one. */
bool pw_looks_like_a_wall(const PwFields *fields);

/* Whether the window goes on past time.end. It does for repeated pulses, and for a waveform that
 * ends by then. */
static inline bool pw_plays_on(const PwCase *c) {
    return pw_inlet_repeats(&c->physics.inlet) && (c->physics.inlet.shape != PW_INLET_WAVEFORM ||
                                                   pw_inlet_period(&c->physics.inlet) <= c->end);
}

PwFrame *pw_frame_ref(PwFrame *frame);
void pw_frame_unref(PwFrame *frame);
gsize pw_frame_bytes(const PwFrame *frame);

static inline const PwCase *pw_frame_settings(const PwFrame *frame) {
    return &frame->state->settings;
}

static inline const PwFrameRun *pw_frame_main(const PwFrame *frame) {
    return &frame->runs[PW_RUN_MAIN];
}

/* The monolithic solution, or NULL if that has failed. */
static inline const PwFields *pw_frame_reference(const PwFrame *frame) {
    const PwFrameRun *run = &frame->runs[PW_RUN_REFERENCE];
    return run->step == frame->step ? run->fields : NULL;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwFrame, pw_frame_unref)
