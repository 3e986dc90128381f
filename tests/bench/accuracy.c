/* What the whole error costs to measure, and what a small time-step error costs to reach. */
#include "bench/timing.h"
#include "study/whole_error.h"

/* One rung after another on one thread, as the window runs them. */
static void four_errors(void) {
    const PwCase c = pw_case_defaults();
    Time best = NEVER;
    for (int repeat = 0; repeat < 3; repeat++) {
        PwRung *rungs[PW_RUNGS];
        const Time start = now();
        for (PwRungId id = 0; id < PW_RUNGS; id++)
            rungs[id] = pw_rung_run(&c, id, &(PwRungWatch){0});
        const PwWholeError whole = pw_whole_error_of(rungs);
        best = quicker(best, each_since(start, 1));
        pw_rungs_clear(rungs);
        assert_between(whole.part[PW_PART_TOTAL].value, 0, 1);
    }
    printf("The default case's four errors: %.0f ms, on %.1f cores", best.wall, cores(best));
    print_goals(best.wall, 1000, 0, true);
}

static double time_step_error(const PwCase *c) {
    PwRung *rungs[PW_RUNGS] = {NULL};
    for (PwRungId id = PW_RUNG_MONOLITHIC; id <= PW_RUNG_FINE_STEP; id++)
        rungs[id] = pw_rung_run(c, id, &(PwRungWatch){0});
    const double error = pw_whole_error_of(rungs).part[PW_PART_TIME_STEP].value;
    pw_rungs_clear(rungs);
    return error;
}

static PwCase with_steps(int order, int in_a_millisecond) {
    return test_case("coupling.scheme=monolithic time.order=%d time.step=%.17g", order,
                     1e-3 / in_a_millisecond);
}

/* Finds the fewest whole steps in a millisecond that will do, and times a run with them. */
static void time_to_five_per_cent(int order) {
    int few = 1, enough = 128;
    while (enough - few > 1) {
        const int middle = MAX((int)sqrt(few * enough), few + 1);
        const PwCase c = with_steps(order, middle);
        *(time_step_error(&c) < 0.05 ? &enough : &few) = middle;
    }
    const PwCase c = with_steps(order, enough);
    Time best = NEVER;
    for (int repeat = 0; repeat < 5; repeat++) {
        const Time start = now();
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, (int)pw_steps_in(c.end, c.dt));
        best = quicker(best, each_since(start, 1));
    }
    printf("Order %d brings time_step to %.4f with %d steps a millisecond: %.0f ms a run\n", order,
           time_step_error(&c), enough, best.wall);
}

int main(void) {
    four_errors();
    time_to_five_per_cent(1);
    time_to_five_per_cent(2);
    return 0;
}
