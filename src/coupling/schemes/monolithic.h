/* The coupled system A X = b, solved at once: the reference for both of the paper's schemes. */
#pragma once

#include "coupling/problem.h"

typedef struct PwMonolithic PwMonolithic;

PwMonolithic *pw_monolithic_new(const PwProblem *problem);
void pw_monolithic_free(PwMonolithic *self);

/* Solves the problem's assembled step. False if its matrix is singular or not finite. */
bool pw_monolithic_solve(PwMonolithic *self, double *next);

/* Gives the state that the step was assembled from the impulse that removes these shares of u_Σ − w
 * and of the divergence on the present mesh. Displacements and pressures stay. It does nothing if
 * the matrix is singular. */
void pw_monolithic_reconcile(PwMonolithic *self, double mismatch, double divergence, double *x,
                             double *wall_velocity);
