/* Makes frames: steps a simulation with the monolithic reference beside it. */
#pragma once

#include "playback/frame.h"

typedef struct PwProducer PwProducer;

/* From rest, or from `state` if that is given; it must have passed pw_simulation_restore(). A step
 * ends early, as cancelled, once *cancel is not 0. `cancel` may be NULL. */
PwProducer *pw_producer_new(const PwCase *settings, const PwState *state, const gint *cancel);
void pw_producer_free(PwProducer *producer);

/* As pw_simulation_reconfigure(). */
void pw_producer_reconfigure(PwProducer *producer, const PwCase *settings);

/* The frame of the present solution. */
PwFrame *pw_producer_frame(PwProducer *producer);

/* Tries a step and returns its frame. */
PwFrame *pw_producer_step(PwProducer *producer);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwProducer, pw_producer_free)
