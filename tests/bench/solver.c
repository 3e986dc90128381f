/* The time a step takes on Test I, beside FreeFEM's, by phase, and with the peak memory. Each row
 * runs in a process of its own, so that the memory is that row's. */
#include "coupling/coupler_private.h"
#include "coupling/sweep.h"
#include "support/check.h"

#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    const char *scheme;
    double alpha;
    int refinement, steps;
    int required, aim; /* times faster than FreeFEM; 0 if there is no goal */
} Row;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return 1e3 * (double)time.tv_sec + 1e-6 * (double)time.tv_nsec;
}

/* Milliseconds. The set-up is the mesh and the analysis of the patterns; the rest are for a step.
 */
typedef struct {
    double set_up, step, assemble, factor, couple;
    double iterations;
} Times;

/* FreeFEM's script starts its clock after its own set-up, so ours is timed apart too. */
static PwSimulation *set_up(const PwCase *c) {
    PwSimulation *sim = pw_simulation_new(c);
    pw_problem_assemble(sim->coupler->problem, 0, sim->coupler->solution);
    pw_sweep_prepare(sim->coupler->problem);
    return sim;
}

static void time_steps(const PwCase *c, int steps, Times *best) {
    const double start = now();
    g_autoptr(PwSimulation) sim = set_up(c);
    const double ready = now();
    best->iterations = 0;
    for (int step = 0; step < steps; step++) {
        test_advance(sim, 1);
        best->iterations += (double)sim->verdict.iterations / steps;
    }
    best->step = fmin(best->step, (now() - ready) / steps);
    best->set_up = fmin(best->set_up, ready - start);
}

/* Does each step's phases by hand before the step is taken. */
static void time_phases(const PwCase *c, int steps, Times *best) {
    g_autoptr(PwSimulation) sim = set_up(c);
    PwProblem *problem = sim->coupler->problem;
    Times sum = {0};
    for (int step = 1; step <= steps; step++) {
        const double start = now();
        pw_problem_assemble(problem, step * c->dt, sim->coupler->solution);
        const double assembled = now();
        pw_sweep_prepare(problem);
        const double factored = now();
        pw_scheme(&c->coupling)->step(sim->coupler, sim->coupler->solution, sim->coupler->trial);
        sum.couple += now() - factored;
        sum.factor += factored - assembled;
        sum.assemble += assembled - start;
        test_advance(sim, 1);
    }
    best->assemble = fmin(best->assemble, sum.assemble / steps);
    best->factor = fmin(best->factor, sum.factor / steps);
    best->couple = fmin(best->couple, sum.couple / steps);
}

/* Milliseconds a step, or NaN if FreeFEM is not installed or fails. */
static double time_freefem(const Row *row) {
    g_autofree char *script = g_shell_quote(test_data("bench/channel.edp")), *out = NULL;
    g_autofree char *line =
        g_strdup_printf("FreeFem++ -nw -v 0 %s -scheme %s -alpha %g -steps %d -refine %d", script,
                        row->scheme, row->alpha, row->steps, row->refinement);
    static const char key[] = "seconds_per_step ";
    const char *found =
        g_spawn_command_line_sync(line, &out, NULL, NULL, NULL) ? strstr(out, key) : NULL;
    return found != NULL ? 1e3 * g_ascii_strtod(found + strlen(key), NULL) : (double)NAN;
}

static void measure(const Row *row) {
    const int k = row->refinement;
    const PwCase c =
        test_case("coupling.scheme=%s coupling.alpha=%g mesh.axial=%d mesh.radial=%d mesh.wall=%d",
                  row->scheme, row->alpha, 30 * k, 3 * k, 2 * k);
    Times times = {HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL, 0};
    double theirs = NAN;
    for (int repeat = 0; repeat < (k < 8 ? 3 : 1); repeat++) { /* the quickest of each */
        theirs = fmin(theirs, time_freefem(row));
        time_steps(&c, row->steps, &times);
        time_phases(&c, row->steps, &times);
    }
    const double ratio = theirs / times.step;
    struct rusage own, freefem;
    getrusage(RUSAGE_SELF, &own);
    getrusage(RUSAGE_CHILDREN, &freefem);
    printf("%-7s x%d %6d %5.1f | %6.1f %8.3f %8.3f %8.3f %8.3f %4.0f | %7.1f %4.0f | %5.0f",
           row->scheme, k, row->steps, times.iterations, times.set_up, times.step, times.assemble,
           times.factor, times.couple, 1.024e-3 * (double)own.ru_maxrss, theirs,
           1.024e-3 * (double)freefem.ru_maxrss, ratio);
    if (row->required > 0 && isfinite(theirs))
        printf("  required %d: %s; aim %d: %s", row->required,
               ratio >= row->required ? "met" : "MISSED", row->aim,
               ratio >= row->aim ? "met" : "missed");
    printf("\n");
}

int main(void) {
    static const Row rows[] = {{"lc", 0.05, 1, 30, 40, 100}, {"sc", 0.12, 1, 30, 15, 50},
                               {"lc", 0.05, 2, 30, 0, 0},    {"sc", 0.12, 2, 30, 0, 0},
                               {"lc", 0.05, 4, 30, 15, 50},  {"sc", 0.12, 4, 30, 8, 30},
                               {"lc", 0.05, 8, 10, 0, 0},    {"sc", 0.12, 8, 10, 0, 0}};
    printf(
        "Milliseconds of processor time a step, and peak MB. FreeFEM's are nan if it is missing.\n"
        "scheme mesh steps iters |     step assemble   factor   couple     MB |  FreeFEM     MB | "
        "ratio\n");
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        int status = 1;
        (void)fflush(stdout);
        const pid_t child = fork();
        if (child == 0) {
            measure(&rows[k]);
            return 0;
        }
        if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0)
            return 1;
    }
    return 0;
}
