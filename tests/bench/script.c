/* What a script's call costs beyond its solve, and whether SC as a script keeps up with the window.
 * The solves alone are timed by solving the same step again without the script. */
#include "bench/timing.h"
#include "view/view_state.h"

enum { STEPS = 29 };

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    test_choose_example("sc_dn_alpha");
    const PwCase c = test_case("coupling.scheme=own");
    double overhead = HUGE_VAL, step = HUGE_VAL;
    int sweeps = 0;
    for (int repeat = 0; repeat < 5; repeat++) {
        g_autoptr(PwSimulation) live = pw_simulation_new(&c), again = pw_simulation_new(&c);
        double with = 0, without = 0;
        sweeps = 0;
        for (int k = 0; k <= STEPS; k++) { /* the first also starts Python, and is left out */
            Time start = now();
            test_advance(live, 1);
            with += k > 0 ? each_since(start, 1).wall : 0;
            g_autoptr(GBytes) calls = pw_coupler_calls(live->coupler);
            pw_coupler_replay(again->coupler, calls);
            start = now();
            test_advance(again, 1);
            without += k > 0 ? each_since(start, 1).wall : 0;
            sweeps += k > 0 ? live->verdict.iterations : 0;
        }
        overhead = fmin(overhead, (with - without) / (2 * sweeps));
        step = fmin(step, with / STEPS);
    }
    printf("A call beyond its solve, with the script's own arithmetic: %.3f ms", overhead);
    print_goals(overhead, 0.1, 0, true);
    printf("A step of SC as a script, at %.1f sweeps: %.1f ms", (double)sweeps / STEPS, step);
    print_goals(step, 1e3 * c.dt / pw_slow_motion(&c), 0, true);
    return 0;
}
