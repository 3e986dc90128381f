/* Clocks and goals for the solver's benchmarks. */
#pragma once

#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "support/check.h"

#include <stdio.h>

/* Milliseconds by the wall clock, and of processor time on all threads. */
typedef struct {
    double wall, processor;
} Time;

static const Time NEVER = {HUGE_VAL, HUGE_VAL};

static inline Time now(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return (Time){1e-3 * (double)g_get_monotonic_time(),
                  1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec};
}

/* For each of `count` things done since `start`. */
static inline Time each_since(Time start, int count) {
    const Time end = now();
    return (Time){(end.wall - start.wall) / count, (end.processor - start.processor) / count};
}

static inline Time quicker(Time a, Time b) {
    return b.wall < a.wall ? b : a;
}

/* How many were busy, on average. */
static inline double cores(Time time) {
    return time.processor / time.wall;
}

static inline PwCase refined(int k) {
    return test_case("mesh.axial=%d mesh.radial=%d mesh.wall=%d", 30 * k, 3 * k, 2 * k);
}

/* Ends a row. The goals are upper bounds if `at_most`, and 0 stands for none. */
static inline void print_goals(double value, double required, double aim, bool at_most) {
    if (required > 0)
        printf("  required %g: %s", required,
               (at_most ? value <= required : value >= required) ? "met" : "MISSED");
    if (aim > 0)
        printf("; aim %g: %s", aim, (at_most ? value <= aim : value >= aim) ? "met" : "missed");
    printf("\n");
    (void)fflush(stdout);
}
