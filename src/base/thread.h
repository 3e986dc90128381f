/* What the window's two background threads share. */
#pragma once

#include <sys/resource.h>

/* Lets the threads that draw go first when the cores are too few. Only on Linux does a thread have
 * a priority of its own. */
static inline void pw_thread_give_way(void) {
#ifdef __linux__
    (void)setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
#endif
}
