/* What the tube, Robin-Neumann, second order, a heartbeat and the modes cost. Each time is the
 * quickest of several. */
#include "bench/timing.h"
#include "coupling/stability/modes.h"

/* A step, after the first, which also analyses the patterns. */
static Time time_step(const PwCase *c) {
    enum { STEPS = 29 };
    g_autoptr(PwSimulation) sim = pw_simulation_new(c);
    test_advance(sim, 1);
    const Time start = now();
    test_advance(sim, STEPS);
    return each_since(start, STEPS);
}

static void compare(const char *what, PwCase base, const char *change, double required,
                    double aim) {
    const PwCase changed = test_case_from(base, "%s", change);
    Time before = NEVER, after = NEVER;
    for (int repeat = 0; repeat < 30; repeat++) {
        before = quicker(before, time_step(&base));
        after = quicker(after, time_step(&changed));
    }
    printf("%-36s %.3f ms against %.3f, on %.1f and %.1f cores: %.2f times", what, after.wall,
           before.wall, cores(after), cores(before), after.wall / before.wall);
    print_goals(after.wall / before.wall, required, aim, true);
}

/* The whole run, with its set-up. */
static void heartbeat(const char *name, double required, double aim) {
    const PwCase c = test_builtin(name);
    Time best = NEVER;
    for (int repeat = 0; repeat < 5; repeat++) {
        const Time start = now();
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, (int)pw_steps_in(c.end, c.dt));
        best = quicker(best, each_since(start, 1));
    }
    const double pace = 1e3 * c.end / best.wall;
    printf("%-36s %.0f ms for %g s, on %.1f cores: %.1f times real time", name, best.wall, c.end,
           cores(best), pace);
    print_goals(pace, required, aim, false);
}

/* The slowest of nine places across the density ratio's and the step's sliders. */
static void modes(void) {
    static const double densities[] = {0.005, 1.1, 30}, steps[] = {5e-5, 1e-3, 5e-3};
    Time slowest = {0};
    for (int k = 0; k < 9; k++) {
        const PwCase c = test_case("wall.density=%g time.step=%g", densities[k / 3], steps[k % 3]);
        g_autoptr(PwProblem) problem = pw_problem_new(&c.physics);
        Time best = NEVER;
        for (int repeat = 0; repeat < 5; repeat++) {
            const Time start = now();
            g_autoptr(PwModes) found = pw_modes_compute(problem, &c.physics, c.dt, NULL);
            best = quicker(best, each_since(start, 1));
            g_assert_cmpint(found->count, ==, PW_MAX_MODES);
        }
        slowest = best.wall > slowest.wall ? best : slowest;
    }
    printf("%-36s %.1f ms, on %.1f cores", "The modes after a slider's move", slowest.wall,
           cores(slowest));
    print_goals(slowest.wall, 100, 0, true);
}

int main(void) {
    const PwCase lc = test_case("coupling.scheme=lc coupling.alpha=0.025");
    compare("The tube against the plane, LC", lc, "geometry.kind=tube", 1.5, 1.2);
    compare("The tube against the plane, SC", test_case("coupling.alpha=0.07"),
            "geometry.kind=tube", 1.5, 1.2);
    compare("One Robin-Neumann solve against LC", lc, "coupling.scheme=rn", 1.4, 0);
    compare("Second order against first, LC", lc, "time.order=2", 1.1, 0);
    compare("Second order against first, monolithic", test_case("coupling.scheme=monolithic"),
            "time.order=2", 1.1, 0);
    heartbeat("carotid", 10, 15);
    heartbeat("stenosis", 1.5, 3);
    modes();
    return 0;
}
