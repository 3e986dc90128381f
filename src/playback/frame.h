/* One step's result, as the solver hands it to the picture. A frame never changes once it is made,
 * so any thread may hold a reference. */
#pragma once

#include "model/fields.h"
#include "sim/state.h"
#include "sim/verdict.h"

typedef struct {
    int iteration;    /* from 1 */
    double increment; /* ‖w* − w‖, cm/s */
} PwIterate;

/* The sub-iterates of an SC step; of a long one, every 3rd, 9th, … so that they still alternate. */
typedef struct {
    int count;
    PwIterate *iterates;
    double *eta_r; /* for each iterate, the interface's radial displacement by column */
} PwTrace;

typedef struct {
    gint references;
    PwState *state; /* with the settings that the step was taken with */
    gint64 step;
    double time;       /* s */
    PwVerdict verdict; /* if it is a failure, the rest is still the last valid step's */
    bool finished;     /* the case has no more steps to show */
    PwFields *fields;
    PwTrace trace;        /* of the verdict's step */
    PwSection *reference; /* the monolithic solution by column, or NULL if that has failed */
    double error;         /* ‖η_r − reference‖ over the largest ‖reference‖ so far */
} PwFrame;

PwFrame *pw_frame_ref(PwFrame *frame);
void pw_frame_unref(PwFrame *frame);
gsize pw_frame_bytes(const PwFrame *frame);

static inline const PwCase *pw_frame_settings(const PwFrame *frame) {
    return &frame->state->settings;
}

static inline const double *pw_frame_iterate(const PwFrame *frame, int index) {
    return frame->trace.eta_r + (ptrdiff_t)index * frame->fields->fluid.columns;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwFrame, pw_frame_unref)
