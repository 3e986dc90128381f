#include "app/files/export_jobs.h"

#include "app/files/recent.h"
#include "io/checkpoint.h"
#include "io/series.h"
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

/* The state is the frame's; the settings are the controls', which the next step would have used. */
static char *write_checkpoint(G_GNUC_UNUSED PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    const PwFrame *frame = export->frames->pdata[0];
    g_autoptr(PwSimulation) sim = pw_simulation_start(&export->settings, frame->state);
    g_autoptr(PwState) state = pw_simulation_save(sim);
    return saved(pw_checkpoint_save(state, export->path, error), export);
}

static char *write_series(PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    g_autoptr(PwSeries) series = pw_series_open(export->path, &export->settings, error);
    if (series == NULL)
        return NULL;
    for (guint k = 0; k < export->frames->len; k++) {
        const PwFrame *frame = export->frames->pdata[k];
        if (g_cancellable_set_error_if_cancelled(pw_job_cancellable(job), error) ||
            !pw_series_add(series, &pw_frame_main(frame)->verdict, pw_frame_main(frame)->fields,
                           error)) {
            pw_series_close(series, NULL);
            return NULL;
        }
        pw_job_progress((k + 1.0) / export->frames->len, job);
    }
    if (!pw_series_close(series, error))
        return NULL;
    return g_strdup_printf("Exported %u frames. %s", export->frames->len,
                           series->folder->notice != NULL ? series->folder->notice : "");
}

static char *write_recording(PwJob *job, void *data, GError **error) {
    const PwExport *export = data;
    return pw_record(&(PwRecording){export->settings, export->style, export->path,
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
