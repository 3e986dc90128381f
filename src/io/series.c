#include "io/series.h"

#include "base/text.h"
#include "io/case/case_file.h"
#include "io/csv.h"
#include "io/vtk.h"

#include <string.h>

static const struct {
    const char *name;
    GString *(*render)(const PwFields *fields, bool moved);
} PARTS[2] = {{"fluid", pw_vtu_fluid}, {"wall", pw_vtu_wall}};

static void put(PwDraft *draft, const char *text) {
    pw_draft_write(draft, text, strlen(text));
}

static PwDraft *begin(PwFolder *folder, const char *name, const char *opening, GError **error) {
    g_autofree char *path = pw_folder_claim(folder, name);
    PwDraft *draft = pw_draft_new(path, error);
    if (draft != NULL)
        put(draft, opening);
    return draft;
}

PwSeries *pw_series_open(const char *path, const PwCase *settings, const double *run_error,
                         GError **error) {
    g_autoptr(PwSeries) series = g_new0(PwSeries, 1);
    series->settings = *settings;
    series->run_error = run_error;
    series->folder = pw_folder_open(
        path, "run", "case\\.cfg|history\\.csv|(fluid|wall)(\\.pvd|_[0-9]+\\.vtu)", error);
    g_autofree char *text = pw_case_write(settings);
    if (series->folder == NULL ||
        !pw_folder_write(series->folder, "case.cfg", text, strlen(text), error))
        return NULL;
    series->history =
        begin(series->folder, "history.csv", pw_history_header(run_error != NULL), error);
    if (series->history == NULL)
        return NULL;
    for (int part = 0; part < 2; part++) {
        g_autofree char *name = g_strconcat(PARTS[part].name, ".pvd", NULL);
        series->collections[part] = begin(series->folder, name,
                                          "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" "
                                          "version=\"0.1\">\n<Collection>\n",
                                          error);
        if (series->collections[part] == NULL)
            return NULL;
    }
    return g_steal_pointer(&series);
}

bool pw_series_add(PwSeries *series, const PwVerdict *verdict, const PwFields *fields,
                   GError **error) {
    const bool moved = series->settings.physics.model == PW_MODEL_CHANNEL;
    for (int part = 0; part < 2; part++) {
        g_autoptr(GString) grid = PARTS[part].render(fields, moved);
        g_autofree char *name =
            g_strdup_printf("%s_%06" G_GINT64_FORMAT ".vtu", PARTS[part].name, verdict->step);
        if (!pw_folder_write(series->folder, name, grid->str, grid->len, error))
            return false;
        g_autofree char *entry = g_markup_printf_escaped("<DataSet timestep=\"%s\" file=\"%s\"/>\n",
                                                         pw_exact(verdict->time).text, name);
        put(series->collections[part], entry);
    }
    if (verdict->outcome != PW_OUTCOME_AT_REST) {
        g_autoptr(GString) row = g_string_new(NULL);
        pw_history_row(row, verdict, pw_fields_section(fields, pw_case_probe(&series->settings)),
                       series->run_error);
        put(series->history, row->str);
    }
    return true;
}

bool pw_series_close(PwSeries *series, GError **error) {
    for (int part = 0; part < 2; part++) {
        put(series->collections[part], "</Collection>\n</VTKFile>\n");
        if (!pw_draft_commit(series->collections[part], error))
            return false;
    }
    return pw_draft_commit(series->history, error);
}

void pw_series_free(PwSeries *series) {
    if (series == NULL)
        return;
    pw_draft_free(series->history);
    pw_draft_free(series->collections[0]);
    pw_draft_free(series->collections[1]);
    pw_folder_free(series->folder);
    g_free(series);
}
