/* The coupled system A X = b, solved at once: the reference for both of the paper's schemes. */
#pragma once

#include "coupling/problem.h"

typedef struct PwMonolithic PwMonolithic;

PwMonolithic *pw_monolithic_new(const PwProblem *problem);
void pw_monolithic_free(PwMonolithic *monolithic);

/* Solves the problem's assembled step. False if its matrix is singular or not finite. */
bool pw_monolithic_solve(PwMonolithic *monolithic, const double *previous, double *next);
