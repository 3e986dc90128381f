/* The thread that owns the simulation. Commands go in, frames come out, and no call waits for a
 * solve. All the functions belong to the thread that made the solver thread. */
#pragma once

#include "view/frame.h"

typedef struct PwSolverThread PwSolverThread;

PwSolverThread *pw_solver_thread_new(void);

/* Interrupts a step that is under way, without waiting for it. */
void pw_solver_thread_free(PwSolverThread *solver);

/* Drops the run and its frames, and starts one from rest or from `state`, which it takes. The first
 * frame is that starting point. */
void pw_solver_thread_start(PwSolverThread *solver, const PwCase *settings, PwState *state);

/* Settings for the next step on, with the run's model, geometry and mesh. The newest call wins. A
 * step that is still iterating is redone with them, if they bear on its solution. */
void pw_solver_thread_configure(PwSolverThread *solver, const PwCase *settings);

/* Asks for steps until `frames` of them are waiting to be taken. Each one taken lowers that by one,
 * and a failure ends the run. */
void pw_solver_thread_request(PwSolverThread *solver, int frames);

/* The oldest waiting frame, or NULL. */
PwFrame *pw_solver_thread_take(PwSolverThread *solver);

/* Whether a frame is waiting or on its way. */
bool pw_solver_thread_busy(PwSolverThread *solver);

/* Whether it is in the middle of a step. */
bool pw_solver_thread_solving(PwSolverThread *solver);

/* How long the last step took, s. */
double pw_solver_thread_step_seconds(PwSolverThread *solver);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSolverThread, pw_solver_thread_free)
