/* How many threads compute, and a second core for work that falls into two independent halves. */
#pragma once

#include <stdbool.h>

/* The processors that this process may run on, or the limit if that is lower. */
int pw_cores_count(void);

/* No more than so many threads compute at once; 0 lifts the limit. Call it while none does. */
void pw_cores_limit(int threads);

/* A thread that computes in the background does so between these two. Under a limit it waits for
 * its turn, and in pw_cores_pause() it lets those that wait go first. Hold no lock while waiting.
 */
void pw_cores_enter(void);
void pw_cores_leave(void);
void pw_cores_pause(void);

typedef void (*PwHalfWork)(void *data, int half);

/* Calls work(data, 0) and work(data, 1), and returns when both are done. They run side by side if
 * the work is `large` enough to be worth waking a thread for and a core is spare, and otherwise in
 * turn. The caller must get the same result either way. */
void pw_both_halves(PwHalfWork work, void *data, bool large);

/* From now on the calling thread does both halves itself, and leaves the second core to others. */
void pw_cores_forgo(void);

/* Counts `threads` more, or fewer if negative, as busy with runs of their own. No core is spare
 * while there are as many of those as processors. */
void pw_cores_occupy(int threads);
