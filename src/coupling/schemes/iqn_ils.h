/* The interface quasi-Newton method with an inverse Jacobian from least squares (IQN-ILS).
 *
 * Each pair of consecutive sweeps gives a column of V, the change in the residual w* − w, and one
 * of W, the change in w*. The columns of the last PW_IQN_REUSE steps are kept. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { PW_IQN_REUSE = 8, PW_IQN_MAX_COLUMNS = 64 };

typedef struct PwIqn PwIqn;

PwIqn *pw_iqn_new(int n);
void pw_iqn_free(PwIqn *iqn);

void pw_iqn_forget(PwIqn *iqn);

/* Gives `to` the columns of `from`, which are of the same length. */
void pw_iqn_copy(const PwIqn *from, PwIqn *to);

/* Ages the columns by a step. */
void pw_iqn_begin_step(PwIqn *iqn);

/* Takes note of a sweep's residual w* − w and answer w*. */
void pw_iqn_learn(PwIqn *iqn, const double *residual, const double *answer);

/* Writes the next w. False, leaving it alone, if there is no column yet. */
bool pw_iqn_update(PwIqn *iqn, double *w);

/* Appends the columns to an array of doubles, newest first: each one's age, V, then W. */
void pw_iqn_save(const PwIqn *iqn, GArray *values);

/* The reverse. False if the values are not whole columns of this length with valid ages. */
bool pw_iqn_restore(PwIqn *iqn, const GArray *values);
