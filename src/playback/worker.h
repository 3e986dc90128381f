/* The thread that owns the simulation. Commands go in, frames come out, and no call waits for a
 * solve. All the functions belong to the thread that made the worker. */
#pragma once

#include "playback/frame.h"

typedef struct PwWorker PwWorker;

PwWorker *pw_worker_new(void);

/* Interrupts a step that is under way, and joins the thread. */
void pw_worker_free(PwWorker *worker);

/* Drops the run and its frames, and starts one from rest or from `state`, which it takes. The first
 * frame is that starting point. */
void pw_worker_start(PwWorker *worker, const PwCase *settings, PwState *state);

/* Settings for the next step on, with the run's model, geometry and mesh. The newest call wins. A
 * step that is still iterating is redone with them. */
void pw_worker_configure(PwWorker *worker, const PwCase *settings);

/* Asks for steps until `frames` of them are waiting to be taken. Each one taken lowers that by one,
 * and a failure ends the run. */
void pw_worker_request(PwWorker *worker, int frames);

/* The oldest waiting frame, or NULL. */
PwFrame *pw_worker_take(PwWorker *worker);

/* Whether a frame is waiting or on its way. */
bool pw_worker_busy(PwWorker *worker);

/* How long the last step took, s. */
double pw_worker_step_seconds(PwWorker *worker);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwWorker, pw_worker_free)
