/* Tables 1 to 3: SC-DN-α's mean iterations a step, beside the values that the paper prints. */
#include "cli/paper/paper.h"

#include <math.h>

/* The mean, or why there is none. */
static PwNumber iterations(const PwRun *run) {
    PwNumber text = pw_fixed(run->mean_iterations, 1);
    if (pw_outcome_failed(run->verdict.outcome))
        g_strlcpy(text.text, pw_outcome_key(run->verdict.outcome), sizeof text.text);
    return text;
}

void pw_paper_table_1(PwPaper *paper) {
    static const struct {
        const char *alpha;
        int printed; /* 0 where it diverges */
    } rows[] = {{"0.05", 181}, {"0.10", 89}, {"0.13", 68}, {"0.14", 63},
                {"0.15", 58},  {"0.16", 0},  {"1", 0}};
    enum { ROWS = G_N_ELEMENTS(rows) };
    PwCase cases[ROWS];
    for (int k = 0; k < ROWS; k++)
        cases[k] = pw_paper_case(paper, "test-1", "coupling.alpha=%s", rows[k].alpha);
    g_autoptr(GArray) runs = pw_paper_run(paper, cases, ROWS);
    if (runs == NULL)
        return;
    pw_print("\nTable 1 (Test I): mean iterations against alpha, residual criterion\n");
    g_autoptr(GString) csv = g_string_new(NULL);
    pw_paper_row(csv, (const char *[]){"alpha", "paper", "pulsewave", NULL});
    double worst = 0;
    int unlike = 0;
    for (int k = 0; k < ROWS; k++) {
        const PwRun *run = &g_array_index(runs, PwRun, k);
        const bool failed = pw_outcome_failed(run->verdict.outcome);
        pw_paper_row(
            csv, (const char *[]){rows[k].alpha,
                                  rows[k].printed > 0 ? pw_exact(rows[k].printed).text : "diverged",
                                  iterations(run).text, NULL});
        unlike += failed != (rows[k].printed == 0);
        if (!failed && rows[k].printed > 0)
            worst = fmax(worst, fabs(run->mean_iterations - rows[k].printed));
    }
    pw_print("The counts differ by at most %s, and the outcome differs in %d rows. The discrete "
             "limit is %s.\n",
             pw_fixed(worst, 1).text, unlike,
             pw_rounded(g_array_index(runs, PwRun, 0).prediction.limit, 4).text);
    pw_paper_write(paper, "table-1.csv", csv->str, csv->len);
}

void pw_paper_table_2(PwPaper *paper) {
    static const struct {
        const char *ratio, *alpha;
        int printed;
    } rows[] = {{"1.1", "0.15", 58},
                {"0.5", "0.145", 60},
                {"0.1", "0.135", 65},
                {"0.01", "0.1345", 65},
                {"0.005", "0.1335", 66}};
    enum { ROWS = G_N_ELEMENTS(rows) };
    PwCase cases[ROWS];
    for (int k = 0; k < ROWS; k++)
        cases[k] = pw_paper_case(paper, "test-2", "wall.density=%s coupling.alpha=%s",
                                 rows[k].ratio, rows[k].alpha);
    g_autoptr(GArray) runs = pw_paper_run(paper, cases, ROWS);
    if (runs == NULL)
        return;
    pw_print(
        "\nTable 2 (Test II): mean iterations against the density ratio, residual criterion\n");
    g_autoptr(GString) csv = g_string_new(NULL);
    pw_paper_row(csv, (const char *[]){"ratio", "alpha", "limit", "paper", "pulsewave", NULL});
    double worst = 0, nearness = 0;
    for (int k = 0; k < ROWS; k++) {
        const PwRun *run = &g_array_index(runs, PwRun, k);
        pw_paper_row(csv, (const char *[]){
                              rows[k].ratio, rows[k].alpha, pw_fixed(run->prediction.limit, 4).text,
                              pw_exact(rows[k].printed).text, iterations(run).text, NULL});
        if (run->prediction.applies && fabs(run->mean_iterations - rows[k].printed) > worst) {
            worst = fabs(run->mean_iterations - rows[k].printed);
            nearness = run->settings.coupling.alpha / run->prediction.limit;
        }
    }
    pw_print("We differ by up to %s iterations, in a row whose alpha is %s%% of the limit.\n"
             "So close to the limit, the count is very sensitive to the discretisation.\n",
             pw_fixed(worst, 1).text, pw_fixed(100 * nearness, 1).text);
    pw_paper_write(paper, "table-2.csv", csv->str, csv->len);
}

void pw_paper_table_3(PwPaper *paper) {
    static const struct {
        const char *name, *assignments;
        double printed[2]; /* with a hand-tuned α, and with the minimum residual */
    } rows[] = {
        {"REF", "", {47.9, 22.2}},
        {"rho_s 0.01", "wall.density=0.01", {42.2, 24.6}},
        {"dt 5e-4", "time.step=5e-4 time.end=0.015", {87.9, 39.1}},
        {"5c 5lambda", "wall.shear_modulus=2.5e6 wall.lame_lambda=3.75e7", {53.3, 21.2}},
        {"c/5 lambda/5", "wall.shear_modulus=1e5 wall.lame_lambda=1.5e6", {47.8, 22.7}},
        {"H 0.15", "geometry.thickness=0.15", {42.1, 18.0}},
        {"H 0.05", "geometry.thickness=0.05", {63.6, 35.8}},
    };
    enum { RUNS = 2 * G_N_ELEMENTS(rows) };
    PwCase cases[RUNS];
    for (int k = 0; k < RUNS; k++)
        cases[k] = pw_paper_case(paper, "test-3", "coupling.rule=%s %s",
                                 k % 2 == 0 ? "optimal" : "mr", rows[k / 2].assignments);
    g_autoptr(GArray) runs = pw_paper_run(paper, cases, RUNS);
    if (runs == NULL)
        return;
    pw_print(
        "\nTable 3 (Test III): mean iterations over 30 steps of a ramp, increment criterion\n");
    g_autoptr(GString) csv = g_string_new(NULL);
    pw_paper_row(csv, (const char *[]){"scenario", "paper tuned", "our optimal", "paper MR",
                                       "our MR", NULL});
    PwSpan ratios = {HUGE_VAL, 0};
    for (int k = 0; k < RUNS; k += 2) {
        const PwRun *run = &g_array_index(runs, PwRun, k);
        const double *printed = rows[k / 2].printed, ratio = run[1].mean_iterations / printed[1];
        pw_paper_row(csv, (const char *[]){rows[k / 2].name, pw_fixed(printed[0], 1).text,
                                           iterations(&run[0]).text, pw_fixed(printed[1], 1).text,
                                           iterations(&run[1]).text, NULL});
        ratios = (PwSpan){fmin(ratios.min, ratio), fmax(ratios.max, ratio)};
    }
    pw_print("We differ from the paper here, and agree in trend only: our MR takes %s to %s times\n"
             "its iterations. It does not say how it normalises its criterion or scales its rows.\n"
             "Our ramp is continuous; the printed one rises to 2e4 and drops to 1e4.\n",
             pw_fixed(ratios.min, 1).text, pw_fixed(ratios.max, 1).text);
    pw_paper_write(paper, "table-3.csv", csv->str, csv->len);
}
