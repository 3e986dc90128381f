#include "base/interrupt.h"
#include "base/text.h"
#include "cli/command.h"
#include "io/checkpoint.h"
#include "io/csv.h"
#include "io/series.h"
#include "sim/flow_warning.h"
#include "study/beats.h"
#include "study/coupling_error.h"

#include <math.h>
#include <signal.h>

static bool keep_iterating(G_GNUC_UNUSED int iteration, G_GNUC_UNUSED double increment,
                           G_GNUC_UNUSED void *data) {
    return !pw_interrupted();
}

typedef struct {
    PwSimulation *sim;
    PwErrorMeter *meter; /* or NULL */
    double error;        /* so far */
    bool flow_warned;
    PwBeats beats;
} Run;

static const double *error_column(const Run *run) {
    return run->meter != NULL ? &run->error : NULL;
}

static void measure(Run *run) {
    const bool known = !isnan(run->error);
    run->error = pw_error_meter_step(run->meter, run->sim->fields);
    if (known && isnan(run->error))
        pw_say("warning: the error is left empty from step %" G_GINT64_FORMAT
               ": the monolithic run has failed or has not moved",
               run->sim->verdict.step);
}

/* Warns once. What it looks for lasts, so an occasional look finds it. */
static void watch_flow(Run *run) {
    const PwSimulation *sim = run->sim;
    if (run->flow_warned || sim->verdict.step % 8 != 0)
        return;
    g_autofree char *warning =
        pw_flow_warning(sim->fields, &sim->settings, sim->verdict.time, pw_by_key);
    run->flow_warned = warning != NULL;
    if (run->flow_warned)
        pw_say("warning: %s", warning);
}

static bool advance(Run *run, PwSeries *series, GError **error) {
    PwSimulation *sim = run->sim;
    g_autoptr(GString) row = g_string_new(NULL);
    if (series != NULL && !pw_series_add(series, &sim->verdict, sim->fields, error))
        return false;
    pw_print("%s", pw_history_header(run->meter != NULL));
    while (!pw_interrupted() && !ferror(stdout) && !pw_simulation_finished(sim) &&
           pw_simulation_step(sim)) {
        if (run->meter != NULL)
            measure(run);
        watch_flow(run);
        pw_beats_add(&run->beats, sim->verdict.time, pw_simulation_probe(sim).p_mean);
        g_string_truncate(row, 0);
        pw_history_row(row, &sim->verdict, pw_simulation_probe(sim), error_column(run));
        (void)fputs(row->str, stdout);
        if (series != NULL && !pw_series_add(series, &sim->verdict, sim->fields, error)) {
            pw_series_close(series, NULL); /* for the steps that were written, if it still can */
            return false;
        }
    }
    return series == NULL || pw_series_close(series, error);
}

static bool run_to_files(Run *run, const PwOptions *options, GError **error) {
    const PwSimulation *sim = run->sim;
    /* Both are opened first, so that a bad path does not cost a long run. */
    g_autoptr(PwSeries) series = NULL;
    g_autoptr(PwDraft) checkpoint = NULL;
    if (options->out != NULL)
        series = pw_series_open(options->out, &sim->settings, error_column(run), error);
    if (options->out != NULL && series == NULL)
        return false;
    if (series != NULL && series->folder->notice != NULL)
        pw_say("%s", series->folder->notice);
    if (options->checkpoint != NULL)
        checkpoint = pw_draft_new(options->checkpoint, error);
    if ((options->checkpoint != NULL && checkpoint == NULL) || !advance(run, series, error))
        return false;
    if (checkpoint == NULL)
        return true;
    (void)fflush(stdout); /* the checkpoint may follow the rows there */
    g_autoptr(PwState) state = pw_simulation_save(sim);
    g_autoptr(GBytes) bytes = pw_checkpoint_encode(state);
    pw_draft_write(checkpoint, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    return pw_draft_commit(checkpoint, error);
}

bool pw_command_run(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_case(options, NULL, error);
    if (source == NULL)
        return false;
    g_autoptr(PwSimulation) sim = pw_simulation_start(&source->settings, source->state);
    pw_say_warnings(&sim->settings);
    const char *notice = sim->notice;
    if (pw_simulation_finished(sim))
        pw_say("warning: the checkpoint is at t = %s s, which is not before time.end; to go on, "
               "add --set time.end=…",
               pw_rounded(pw_simulation_time(sim), 9).text);

    g_autoptr(PwErrorMeter) meter =
        options->error ? pw_error_meter_new(&source->settings, source->state) : NULL;

    /* An interrupted run still completes its files. */
    pw_interrupt_hold();
    pw_interrupt_catch(SIGPIPE);
    pw_simulation_watch(sim, keep_iterating, NULL);
    Run run = {.sim = sim,
               .meter = meter,
               .beats = pw_beats_begin(&sim->settings, pw_simulation_time(sim),
                                       pw_simulation_probe(sim).p_mean)};
    const bool written = run_to_files(&run, options, error);
    (void)fflush(stdout);
    g_autofree char *unsettled = pw_beats_warning(&run.beats);
    if (unsettled != NULL && sim->verdict.outcome < PW_OUTCOME_GROWING)
        pw_say("warning: %s", unsettled);
    if (notice != NULL && sim->verdict.outcome < PW_OUTCOME_GROWING)
        pw_say("note: %s", notice);
    if (written) /* else the error must still be told */
        pw_interrupt_release();
    return written && pw_report_verdict(&sim->verdict, &sim->settings, error);
}
