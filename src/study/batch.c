#include "study/batch.h"

#include "base/threads/cores.h"
#include "base/threads/thread.h"
#include "study/coupling_error.h"

#include <math.h>

static void predict(PwRun *run, const gint *cancel) {
    const PwCase *c = &run->settings;
    g_autoptr(PwProblem) problem = pw_problem_new(&c->physics);
    PwLimits limits;
    run->predicted = pw_limits_compute(problem, &c->physics, c->dt, &limits, cancel);
    if (run->predicted)
        run->prediction = pw_predict(c, &limits);
}

PwRun pw_run(const PwCase *settings, const PwRunOptions *options) {
    PwRun run = {.settings = *settings, .error = (double)NAN};
    const gint *cancel = options->cancel;
    predict(&run, cancel);
    if (options->keep_history)
        run.history = g_array_new(FALSE, FALSE, sizeof(PwProbeRow));
    g_autoptr(PwSimulation) sim = pw_simulation_new(settings);
    g_autoptr(PwErrorMeter) meter =
        options->measure_error ? pw_error_meter_new(settings, NULL) : NULL;
    pw_simulation_watch(sim, pw_until_cancelled, (void *)&cancel);
    double iterations = 0;
    while (!pw_simulation_finished(sim) && !pw_flag_raised(cancel) && pw_simulation_step(sim)) {
        iterations += sim->verdict.iterations;
        if (meter != NULL)
            run.error = pw_error_meter_step(meter, sim->fields);
        if (run.history != NULL)
            g_array_append_vals(
                run.history, &(PwProbeRow){pw_simulation_time(sim), pw_simulation_probe(sim)}, 1);
    }
    run.verdict = sim->verdict;
    if (pw_flag_raised(cancel))
        run.verdict.outcome = PW_OUTCOME_CANCELLED;
    run.steps = sim->clock.step;
    run.mean_iterations = run.steps > 0 ? iterations / (double)run.steps : 0;
    return run;
}

double pw_run_error(const PwRun *run, const PwRun *reference) {
    double difference = 0, size = 0;
    for (guint k = 0; k < MIN(run->history->len, reference->history->len); k++) {
        const double exact = g_array_index(reference->history, PwProbeRow, k).probe.p_mean;
        difference =
            hypot(difference, g_array_index(run->history, PwProbeRow, k).probe.p_mean - exact);
        size = hypot(size, exact);
    }
    return size > 0 ? difference / size : 0;
}

typedef struct {
    const PwBatch *batch;
    PwRunOptions options;
    GMutex lock; /* guards the rest */
    GCond done;
    int next;
    PwRun **runs; /* finished and not yet received */
} Shared;

static void *work(void *data) {
    Shared *shared = data;
    const PwBatch *batch = shared->batch;
    g_mutex_lock(&shared->lock);
    while (shared->next < batch->count) {
        const int index = shared->next++;
        g_mutex_unlock(&shared->lock);
        PwCase settings;
        batch->prepare(index, &settings, batch->data);
        const PwRun run = pw_run(&settings, &shared->options);
        g_mutex_lock(&shared->lock);
        shared->runs[index] = g_memdup2(&run, sizeof run);
        g_cond_signal(&shared->done);
    }
    g_mutex_unlock(&shared->lock);
    pw_cores_occupy(-1);
    return NULL;
}

void pw_batch_run(const PwBatch *batch) {
    gint stopped = 0;
    Shared shared = {.batch = batch,
                     .options = {batch->keep_histories, batch->measure_errors, &stopped},
                     .runs = g_new0(PwRun *, (gsize)batch->count)};
    g_mutex_init(&shared.lock);
    g_cond_init(&shared.done);
    g_autoptr(GPtrArray) threads = g_ptr_array_new();
    const int workers = MIN(pw_cores_count(), batch->count);
    pw_cores_occupy(workers);
    for (int k = 0; k < workers; k++)
        g_ptr_array_add(threads, g_thread_new("batch", work, &shared));

    bool wanted = true;
    g_mutex_lock(&shared.lock);
    for (int index = 0; index < batch->count && wanted; index++) {
        while (shared.runs[index] == NULL)
            g_cond_wait(&shared.done, &shared.lock);
        g_autofree PwRun *run = g_steal_pointer(&shared.runs[index]);
        g_mutex_unlock(&shared.lock);
        wanted = batch->receive(index, run, batch->data);
        g_mutex_lock(&shared.lock);
    }
    shared.next = batch->count;
    g_atomic_int_set(&stopped, 1);
    g_mutex_unlock(&shared.lock);

    for (guint k = 0; k < threads->len; k++)
        g_thread_join(threads->pdata[k]);
    for (int index = 0; index < batch->count; index++) { /* those that a stop left over */
        if (shared.runs[index] != NULL)
            g_clear_pointer(&shared.runs[index]->history, g_array_unref);
        g_free(shared.runs[index]);
    }
    g_free(shared.runs);
    g_mutex_clear(&shared.lock);
    g_cond_clear(&shared.done);
}
