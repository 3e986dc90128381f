/* A second core for work that falls into two independent halves. */
#pragma once

#include <stdbool.h>

typedef void (*PwHalfWork)(void *data, int half);

/* Calls work(data, 0) and work(data, 1), and returns when both are done. They run side by side if
 * the work is `large` enough to be worth waking a thread for and a core is spare, and otherwise in
 * turn. The caller must get the same result either way. */
void pw_both_halves(PwHalfWork work, void *data, bool large);

/* Counts `threads` more, or fewer if negative, as busy with runs of their own. No core is spare
 * while there are as many of those as processors. */
void pw_cores_occupy(int threads);
