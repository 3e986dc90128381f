/* What the tables and the figures share. */
#include "cli/paper/paper.h"

#include "case/parameters.h"
#include "io/csv.h"

PwCase pw_paper_case(PwPaper *paper, const char *name, const char *assignments, ...) {
    va_list arguments;
    va_start(arguments, assignments);
    g_autofree char *text = g_strdup_vprintf(assignments, arguments);
    va_end(arguments);
    g_auto(GStrv) own = g_strsplit(g_strstrip(text), " ", -1);
    g_autoptr(PwSource) source =
        paper->error == NULL ? pw_source_builtin(name, &paper->error) : NULL;
    if (source == NULL)
        return pw_case_defaults();
    if (pw_source_assign(source, own, &paper->error))
        pw_source_assign(source, paper->set, &paper->error);
    return source->settings;
}

static void clear_run(void *run) {
    g_clear_pointer(&((PwRun *)run)->history, g_array_unref);
}

static void prepare(int index, PwCase *settings, void *runs) {
    *settings = g_array_index((GArray *)runs, PwRun, index).settings;
}

static bool receive(int index, const PwRun *run, void *data) {
    GArray *runs = data;
    g_array_index(runs, PwRun, index) = *run;
    pw_show_progress("running", (index + 1.0) / runs->len);
    return true;
}

GArray *pw_paper_run(const PwPaper *paper, const PwCase *cases, int count) {
    if (paper->error != NULL)
        return NULL;
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(PwRun));
    g_array_set_clear_func(runs, clear_run);
    for (int k = 0; k < count; k++)
        g_array_append_vals(runs, &(PwRun){.settings = cases[k]}, 1);
    pw_batch_run(&(PwBatch){count, true, false, prepare, receive, runs});
    return runs;
}

void pw_paper_write(PwPaper *paper, const char *name, const void *data, gsize length) {
    if (paper->error == NULL)
        pw_folder_write(paper->folder, name, data, length, &paper->error);
}

void pw_paper_figure(PwPaper *paper, const char *name, const PwSheet *sheet) {
    static const PwSheetFormat formats[] = {PW_SHEET_PNG, PW_SHEET_SVG, PW_SHEET_CSV};
    for (gsize k = 0; k < G_N_ELEMENTS(formats) && paper->error == NULL; k++) {
        g_autoptr(GByteArray) bytes = pw_sheet_encode(sheet, formats[k], &paper->error);
        g_autofree char *file = g_strdup_printf("%s.%s", name, pw_sheet_extensions[formats[k]]);
        if (bytes != NULL)
            pw_paper_write(paper, file, bytes->data, bytes->len);
    }
}

void pw_paper_row(GString *csv, const char *const *cells) {
    for (int k = 0; cells[k] != NULL; k++) {
        const int padding = MAX(14 - (int)g_utf8_strlen(cells[k], -1), 1);
        pw_print("%*s%s", padding, "", cells[k]);
        pw_csv_text(csv, cells[k]);
    }
    pw_print("\n");
    pw_csv_end_row(csv);
}
