/* The record as CSV and as a PDF, which pdftotext reads back. */
#include "io/file.h"
#include "playback/offline_player.h"
#include "render/record/report.h"
#include "render/record/table.h"
#include "support/check.h"
#include "support/program.h"

static const char NOTE[] = "=1+1, <b>\"so\" & Ω";

static PwOfflinePlayer *failed_run(void) {
    const PwCase c = test_case("coupling.scheme=lc time.step=5e-4");
    PwOfflinePlayer *offline = pw_offline_player_new(&c, NULL, NULL);
    PwRunRecord *record = &offline->view_state->record;
    record->base = pw_case_defaults();
    pw_record_answer(record, &c, "Is 1 < 2?", "No", false);
    pw_offline_player_advance(offline, c.end);
    const PwLimits limits = test_limits(&c);
    pw_record_add_limits(record, &c, &limits);
    pw_record_set_note(pw_record_row(record, 1), NOTE);
    return offline;
}

static void csv_keeps_numbers_whole_and_text_harmless(void) {
    g_autoptr(PwOfflinePlayer) offline = failed_run();
    const PwRunRecord *record = &offline->view_state->record;
    g_autofree char *csv = pw_record_csv(record);
    g_auto(GStrv) lines = g_strsplit(csv, "\n", -1);
    g_assert_cmpuint(g_strv_length(lines), ==, 3);
    g_auto(GStrv) names = g_strsplit(lines[0], ",", -1);
    g_auto(GStrv) cells = g_strsplit(lines[1], ",", (int)g_strv_length(names));
    g_assert_cmpstr(cells[2], ==, "time.step=0.0005 coupling.scheme=lc");
    g_assert_cmpstr(names[7], ==, "limit");
    g_assert_cmpfloat(g_ascii_strtod(cells[7], NULL), ==,
                      pw_record_row(record, 1)->prediction.limit);
    assert_contains(lines[1], ",unstable,unstable,1,,,,,Is 1 < 2?,No,false,");
    g_assert_cmpstr(cells[g_strv_length(names) - 1], ==, "\"'=1+1, <b>\"\"so\"\" & Ω\"");
}

static void pdf_holds_every_row_and_figure(void) {
    g_autofree char *reader = g_find_program_in_path("pdftotext");
    if (reader == NULL) {
        g_test_skip("needs pdftotext");
        return;
    }
    g_autoptr(PwOfflinePlayer) offline = failed_run();
    PwRunRecord *record = &offline->view_state->record;
    PwCase c = pw_case_defaults();
    for (int k = 2; k <= 30; k++) {
        c.physics.length = k;
        pw_record_answer(record, &c, "Longer?", "Yes", true);
    }
    g_autoptr(GPtrArray) figures = g_ptr_array_new_with_free_func((GDestroyNotify)pw_figure_free);
    g_ptr_array_add(figures, pw_figure_new(offline->view_state));
    g_autoptr(GByteArray) pdf = pw_report_pdf(record, figures, "A & B", NULL);
    g_assert_true(pw_file_write(test_scratch("record.pdf"), pdf->data, pdf->len, NULL));
    g_autofree char *text = shell_ok("pdftotext -layout record.pdf -");
    static const char *const parts[] = {"A & B",    "with Δt = 0.5 ms",      "Unstable",
                                        NOTE,       "“No”, which was wrong", "Length L = 30 cm",
                                        "Figure 1."};
    for (gsize k = 0; k < G_N_ELEMENTS(parts); k++)
        assert_contains(text, parts[k]);
    assert_contains(strchr(text, '\f'), "Observed"); /* the headings come again on a new page */
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(csv_keeps_numbers_whole_and_text_harmless);
    TEST(pdf_holds_every_row_and_figure);
    return g_test_run();
}
