/* The time a step takes on Test I, beside FreeFEM's, by phase, and with the peak memory. Each row
 * runs in a process of its own, so that the memory is that row's. */
#include "base/threads/cores.h"
#include "bench/timing.h"

#include <gio/gio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
    const char *scheme;
    double alpha;
    int refinement, steps, repeats;
    int required, aim; /* times faster than FreeFEM; 0 if there is no goal */
    bool on_one_core;  /* that is where the goal holds */
} Row;

/* The set-up is the mesh and the analysis of the patterns; the rest are for a step. */
typedef struct {
    Time set_up, step, one_core, no_reuse;
    double assemble, factor, couple; /* ms by the wall clock */
    double iterations;
} Times;

/* FreeFEM's clock starts after its own set-up, so ours is timed apart too. */
static PwSimulation *set_up(const PwCase *c) {
    PwSimulation *sim = pw_simulation_new(c);
    pw_problem_assemble(sim->coupler->problem, 0, sim->coupler->solution);
    pw_sweep_prepare(sim->coupler->problem);
    return sim;
}

static Time time_steps(const PwCase *c, int steps, bool reuse, Times *best) {
    const Time start = now();
    g_autoptr(PwSimulation) sim = set_up(c);
    best->set_up = quicker(best->set_up, each_since(start, 1));
    sim->coupler->reuse_sweeps = reuse;
    best->iterations = 0;
    const Time ready = now();
    for (int step = 0; step < steps; step++) {
        test_advance(sim, 1);
        best->iterations += (double)sim->verdict.iterations / steps;
    }
    return each_since(ready, steps);
}

/* Does each step's phases by hand before the step is taken. */
static void time_phases(const PwCase *c, int steps, Times *best) {
    g_autoptr(PwSimulation) sim = set_up(c);
    PwProblem *problem = sim->coupler->problem;
    Times sum = {0};
    for (int step = 1; step <= steps; step++) {
        const double start = now().wall;
        pw_problem_assemble(problem, step * c->dt, sim->coupler->solution);
        const double assembled = now().wall;
        pw_sweep_prepare(problem);
        const double factored = now().wall;
        pw_scheme(&c->coupling)->step(sim->coupler, sim->coupler->solution, sim->coupler->trial);
        sum.couple += now().wall - factored;
        sum.factor += factored - assembled;
        sum.assemble += assembled - start;
        test_advance(sim, 1);
    }
    best->assemble = fmin(best->assemble, sum.assemble / steps);
    best->factor = fmin(best->factor, sum.factor / steps);
    best->couple = fmin(best->couple, sum.couple / steps);
}

/* A step, from the script's first line of output to its last. NEVER if it is missing or fails. */
static Time time_freefem(const Row *row) {
    static const char key[] = "seconds_per_step ";
    g_autofree char *options =
        g_strdup_printf("-scheme %s -alpha %g -steps %d -refine %d", row->scheme, row->alpha,
                        row->steps, row->refinement);
    g_autofree char *script = g_shell_quote(test_data("bench/channel.edp"));
    g_autofree char *command =
        g_strdup_printf("stdbuf -oL FreeFem++ -nw -v 0 %s %s", script, options);
    g_auto(GStrv) words = NULL;
    g_shell_parse_argv(command, NULL, &words, NULL);
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char *const *)words, G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL);
    if (process == NULL)
        return NEVER;
    g_autoptr(GDataInputStream) output =
        g_data_input_stream_new(g_subprocess_get_stdout_pipe(process));
    Time start = NEVER, step = NEVER;
    for (char *line; (line = g_data_input_stream_read_line(output, NULL, NULL, NULL)) != NULL;
         g_free(line)) {
        if (strcmp(line, "ready") == 0)
            start = now();
        else if (g_str_has_prefix(line, key))
            step = (Time){each_since(start, row->steps).wall,
                          1e3 * g_ascii_strtod(line + strlen(key), NULL)};
    }
    g_subprocess_wait(process, NULL, NULL);
    return step;
}

static double peak_megabytes(int who) {
    struct rusage usage;
    getrusage(who, &usage);
    return 1.024e-3 * (double)usage.ru_maxrss;
}

static void measure(const Row *row) {
    const PwCase c = test_case_from(
        refined(row->refinement), "coupling.scheme=%s coupling.alpha=%g", row->scheme, row->alpha);
    Times t = {NEVER, NEVER, NEVER, NEVER, HUGE_VAL, HUGE_VAL, HUGE_VAL, 0};
    Time theirs = NEVER;
    double megabytes = 0, their_megabytes = 0;
    for (int repeat = 0; repeat < row->repeats; repeat++) { /* the quickest of each */
        theirs = quicker(theirs, time_freefem(row));
        t.step = quicker(t.step, time_steps(&c, row->steps, true, &t));
        if (repeat == 0) { /* later, freed memory counts too, and ours towards a child's */
            megabytes = peak_megabytes(RUSAGE_SELF);
            their_megabytes = peak_megabytes(RUSAGE_CHILDREN);
        }
        time_phases(&c, row->steps, &t);
        if (pw_coupling_iterates(&c.coupling))
            t.no_reuse = quicker(t.no_reuse, time_steps(&c, row->steps, false, &t));
        pw_cores_occupy((int)g_get_num_processors());
        t.one_core = quicker(t.one_core, time_steps(&c, row->steps, true, &t));
        pw_cores_occupy(-(int)g_get_num_processors());
    }
    printf("%6s %4d %5.1f | %6.1f %8.3f %5.1f %8.3f %7.3f %8.3f %4.0f | ", row->scheme,
           row->refinement, t.iterations, t.set_up.wall, t.step.wall, cores(t.step), t.assemble,
           t.factor, t.couple, megabytes);
    if (!isfinite(theirs.wall)) {
        printf("FreeFEM is missing or failed\n");
        return;
    }
    const double ratio = theirs.wall / t.step.wall;
    printf("%7.1f %5.1f %4.0f | %5.0f %8.0f %8.0f", theirs.wall, cores(theirs), their_megabytes,
           ratio, theirs.wall / t.one_core.wall,
           isfinite(t.no_reuse.wall) ? theirs.wall / t.no_reuse.wall : ratio);
    print_goals(row->on_one_core ? theirs.wall / t.one_core.wall : ratio, row->required, row->aim,
                false);
}

/* With an argument, only the mesh of that refinement. */
int main(int argc, char **argv) {
    static const Row rows[] = {
        {"lc", 0.05, 1, 30, 3, 107, 150, false}, {"sc", 0.12, 1, 30, 3, 92, 130, false},
        {"lc", 0.05, 2, 30, 3, 0, 0, false},     {"sc", 0.12, 2, 30, 3, 0, 0, false},
        {"lc", 0.05, 4, 30, 3, 0, 0, false},     {"sc", 0.12, 4, 30, 1, 0, 0, false},
        {"lc", 0.05, 8, 10, 3, 55, 70, true},    {"sc", 0.12, 8, 10, 1, 55, 80, false}};
    printf("Wall-clock milliseconds, the mean number of busy cores, and peak MB.\n");
    printf("%17s | %-52s | %-18s | %s\n", "", "Pulsewave", "FreeFEM", "times faster");
    printf("%6s %4s %5s | %6s %8s %5s %8s %7s %8s %4s | %7s %5s %4s | %5s %8s %8s\n", "scheme",
           "mesh", "iters", "set-up", "step", "cores", "assemble", "factor", "couple", "MB", "step",
           "cores", "MB", "as is", "one core", "no reuse");
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        if (argc > 1 && g_ascii_strtoll(argv[1], NULL, 10) != rows[k].refinement)
            continue;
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
