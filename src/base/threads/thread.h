/* What background threads share. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <sys/resource.h>

/* Whether an atomic flag, which may be NULL, is set. g_atomic_int_get() would cast const away. */
static inline bool pw_flag_raised(const gint *flag) {
    return flag != NULL && __atomic_load_n(flag, __ATOMIC_SEQ_CST) != 0;
}

/* Lets the threads that draw go first when the cores are too few. Only on Linux does a thread have
 * a priority of its own. */
static inline void pw_thread_give_way(void) {
#ifdef __linux__
    (void)setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
#endif
}

/* Lets even those that have given way go first. */
static inline void pw_thread_go_last(void) {
#ifdef __linux__
    (void)setpriority(PRIO_PROCESS, 0, MAX(getpriority(PRIO_PROCESS, 0), 15));
#endif
}
