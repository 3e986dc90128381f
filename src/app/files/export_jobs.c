#include "app/files/export_jobs.h"

#include "app/files/recent.h"
#include "case/parameters.h"
#include "coupling/own/script.h"
#include "io/checkpoint.h"
#include "io/series.h"
#include "render/compare/compare.h"
#include "render/export/recording.h"
#include "sim/simulation.h"

void pw_export_free(void *data) {
    PwExport *export = data;
    g_free(export->path);
    g_clear_pointer(&export->image, cairo_surface_destroy);
    pw_sheet_free(export->sheet);
    g_clear_pointer(&export->frames, g_ptr_array_unref);
    g_free(export);
}

static char *saved(bool done, const PwExport *export) {
    g_autofree char *name = g_filename_display_basename(export->path);
    return done ? g_strdup_printf("Saved %s", name) : NULL;
}

static void remember(G_GNUC_UNUSED GtkWindow *window, void *export) {
    pw_recent_add(((const PwExport *)export)->path);
}

static char *write_snapshot(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    return saved(pw_snapshot_save(export->image, &export->settings, export->path, error), export);
}

static char *write_plots(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    return saved(pw_sheet_save(export->sheet, export->path, error), export);
}

static const PwFrameRun *run_in(const PwExport *export, guint frame) {
    return &((const PwFrame *)export->frames->pdata[frame])->runs[export->run];
}

/* The state is the frame's; the settings are those that the next step would have used. */
static char *write_checkpoint(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    const PwFrameRun *run = run_in(export, 0);
    g_autoptr(PwSimulation) sim = pw_simulation_start(&export->settings, run->state);
    g_autoptr(PwState) state = pw_simulation_save(sim);
    if (!pw_checkpoint_save(state, export->path, error))
        return NULL;
    g_autofree char *file = saved(true, export),
                    *name = pw_run_name(&run->state->settings.coupling);
    const bool scripted = pw_scheme(&export->settings.coupling)->scripted;
    return g_strdup_printf("%s: step %" G_GINT64_FORMAT " of %s%s%s", file, run->step, name,
                           scripted ? ". " : "", scripted ? pw_script_checkpoint_note : "");
}

static char *describe_series(const PwExport *export, const char *notice) {
    const PwCase *last = &run_in(export, export->frames->len - 1)->state->settings;
    bool changed = false;
    for (guint k = 0; k < export->frames->len; k++)
        changed |=
            (pw_case_compare(&run_in(export, k)->state->settings, last) & PW_AFFECTS_SOLUTION) != 0;
    g_autofree char *name = pw_run_name(&last->coupling);
    return g_strdup_printf("Exported %u frames%s %s. %s", export->frames->len,
                           changed ? " with changes of settings, ending under" : " of", name,
                           notice != NULL ? notice : "");
}

static char *write_series(PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    g_autoptr(PwSeries) series = pw_series_open(export->path, &export->settings, NULL, error);
    if (series == NULL)
        return NULL;
    for (guint k = 0; k < export->frames->len; k++) {
        const PwFrameRun *run = run_in(export, k);
        if (g_cancellable_set_error_if_cancelled(pw_job_cancellable(job), error) ||
            !pw_series_add(series, &run->verdict, run->fields, error)) {
            pw_series_close(series, NULL);
            return NULL;
        }
        pw_job_progress((k + 1.0) / export->frames->len, job);
    }
    return pw_series_close(series, error) ? describe_series(export, series->folder->notice) : NULL;
}

static char *write_recording(PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    return pw_recording_write(&(PwRecording){export->settings, export->style, export->path,
                                             pw_job_cancellable(job), pw_job_progress, job},
                              NULL, error);
}

const PwJobKind pw_snapshot_job = {"The snapshot was not saved", NULL, write_snapshot, remember,
                                   pw_export_free};
const PwJobKind pw_plots_job = {"The plots were not saved", NULL, write_plots, NULL,
                                pw_export_free};
const PwJobKind pw_checkpoint_job = {"The checkpoint was not saved", NULL, write_checkpoint,
                                     remember, pw_export_free};
const PwJobKind pw_vtk_job = {"The export failed", "Exporting", write_series, NULL, pw_export_free};
const PwJobKind pw_record_job = {"The recording failed", "Recording", write_recording, NULL,
                                 pw_export_free};
