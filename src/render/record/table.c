#include "render/record/table.h"

#include "io/csv.h"
#include "render/words/choices.h"
#include "render/words/controls.h"
#include "render/words/verdict_rows.h"

#include <math.h>

const PwRecordColumn pw_record_columns[PW_RECORD_COLUMNS] = {{"Run", 4},
                                                             {"Scheme", 14},
                                                             {"α", 7},
                                                             {"Density\nratio", 7},
                                                             {"Δt\n(ms)", 6},
                                                             {"Limit\non α", 8},
                                                             {"Paper’s\nlimit", 8},
                                                             {"Predicted", 13},
                                                             {"Observed", 16},
                                                             {"Sweeps\na step", 7},
                                                             {"Coupling\nerror", 8},
                                                             {"Time-step\nerror", 9},
                                                             {"Mesh\nerror", 7},
                                                             {"Total\nerror", 7}};

const char pw_record_legend[] =
    "“Converges” and “Stable” judge the coupling alone. The total error also counts the time step "
    "and the mesh, so it can still be large.";

/* These three are NaN where they have no meaning, or have not come. */
static double alpha_of(const PwRecordRow *row) {
    return pw_coupling_uses_alpha(&row->settings.coupling) ? row->settings.coupling.alpha
                                                           : (double)NAN;
}

static double limit_of(const PwRecordRow *row) {
    return row->predicted && row->prediction.applies ? row->prediction.limit : (double)NAN;
}

static double papers_limit_of(const PwRecordRow *row) {
    const PwPhysics *physics = &row->settings.physics;
    const bool covered = physics->order == 1 && !pw_has_segment(physics);
    return covered && !isnan(limit_of(row)) ? row->prediction.theory : (double)NAN;
}

static char *figure(double value, int digits) {
    return g_strdup(isnan(value) ? "–" : pw_rounded(value, digits).text);
}

GStrv pw_record_cells(const PwRecordRow *row) {
    const PwCase *c = &row->settings;
    char *cells[PW_RECORD_COLUMNS + 1] = {
        g_strdup_printf("%d", row->number),
        g_strdup(row->scheme),
        figure(alpha_of(row), 4),
        figure(pw_case_density_ratio(c), 4),
        figure(1e3 * c->dt, 4),
        figure(limit_of(row), 3),
        figure(papers_limit_of(row), 3),
        row->predicted ? pw_prediction_headline(&row->prediction, c) : g_strdup("–"),
        g_strdup(row->verdict.outcome != PW_OUTCOME_AT_REST ? pw_verdict_title(&row->verdict)
                                                            : "–"),
        figure(row->sweeps, 3)};
    for (int part = 0; part < PW_PARTS; part++)
        cells[PW_RECORD_COLUMNS - PW_PARTS + part] =
            g_strdup(pw_error_text(row->errors[part]).text);
    return g_memdup2(cells, sizeof cells);
}

static char *setting_in_words(const PwParameter *p, const PwCase *c) {
    g_autofree char *name = pw_control_name(p);
    const double value = pw_parameter_get(p, c);
    if (p->kind == PW_KIND_TABLE)
        return g_strdup_printf("%s = %d numbers", name, (int)value);
    if (p->kind == PW_KIND_SWITCH)
        return g_strdup_printf("%s %s", name, value != 0 ? "on" : "off");
    if (p->kind == PW_KIND_CHOICE) {
        g_autofree char *words = pw_choice_words(p, (int)value);
        return g_strdup_printf("%s = %s", name, words);
    }
    const PwUnit unit = pw_control_unit(p, c);
    return g_strchomp(
        g_strjoin(" ", name, "=", pw_rounded(value / unit.size, 6).text, unit.name, NULL));
}

/* As --set takes it, but for a table, which may be very long. */
static char *setting_as_key(const PwParameter *p, const PwCase *c) {
    g_autofree char *value = p->kind == PW_KIND_TABLE ? g_strdup("…") : pw_parameter_format(p, c);
    return g_strdup_printf("%s=%s", p->key, value);
}

static char *changes(const PwRecordRow *row, char *(*say)(const PwParameter *, const PwCase *),
                     const char *separator) {
    GString *text = g_string_new(NULL);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        if (!((unsigned)p->affects & PW_AFFECTS_SOLUTION) ||
            pw_parameter_equal(p, &row->settings, &row->base))
            continue;
        g_autofree char *setting = say(p, &row->settings);
        g_string_append_printf(text, "%s%s", text->len > 0 ? separator : "", setting);
    }
    return g_string_free(text, FALSE);
}

/* That of the case that was opened, unless the user has renamed it. */
static const char *name_of(const PwRecordRow *row) {
    return g_str_has_prefix(row->base.name, row->settings.name) ? row->base.name
                                                                : row->settings.name;
}

char *pw_record_story(const PwRecordRow *row) {
    g_autofree char *name = pw_one_line(name_of(row), 150);
    g_autofree char *changed = changes(row, setting_in_words, ", ");
    GString *text = g_string_new(name);
    g_string_append_printf(text, " (%s), %s%s.",
                           row->settings.physics.geometry == PW_GEOMETRY_TUBE ? "tube" : "plane",
                           *changed != '\0' ? "with " : "as opened", changed);
    if (row->answer != NULL) {
        g_autofree char *question = pw_one_line(row->question, 1000);
        g_string_append_printf(text, "\n%s Your answer: “%s”, which was %s.", question, row->answer,
                               row->right ? "right" : "wrong");
    }
    return g_string_free(text, FALSE);
}

static void append_row(GString *out, const PwRecordRow *row) {
    const PwCase *c = &row->settings;
    g_autofree char *changed = changes(row, setting_as_key, " ");
    const double numbers[] = {alpha_of(row), pw_case_density_ratio(c), c->dt, limit_of(row),
                              papers_limit_of(row)};
    pw_csv_number(out, row->number);
    pw_csv_text(out, name_of(row));
    pw_csv_text(out, changed);
    pw_csv_text(out, row->scheme);
    for (gsize k = 0; k < G_N_ELEMENTS(numbers); k++)
        pw_csv_optional(out, numbers[k]);
    pw_csv_text(out, row->predicted ? pw_prediction_key(&row->prediction, c) : "");
    pw_csv_text(out, pw_outcome_key(row->verdict.outcome));
    pw_csv_optional(out, row->sweeps);
    for (PwPart part = 0; part < PW_PARTS; part++)
        pw_csv_optional(out, row->errors[part]);
    const bool answered = row->answer != NULL;
    pw_csv_text(out, answered ? row->question : "");
    pw_csv_text(out, answered ? row->answer : "");
    pw_csv_text(out, !answered ? "" : row->right ? "true" : "false");
    pw_csv_text(out, row->note != NULL ? row->note : "");
    pw_csv_end_row(out);
}

char *pw_record_csv(const PwRunRecord *record) {
    GString *out = g_string_new(
        "run,case,changes,scheme,alpha,density_ratio,dt,limit,paper_limit,predicted,observed,"
        "sweeps,coupling_error,time_step_error,mesh_error,total_error,question,answer,right,"
        "note\n");
    for (guint k = 0; k < record->rows->len; k++)
        append_row(out, record->rows->pdata[k]);
    return g_string_free(out, FALSE);
}
