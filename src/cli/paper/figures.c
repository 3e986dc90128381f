/* The figures of Tests I, IV and V. The paper's text gives only some of their parameters; the
 * others are chosen here to lie on both sides of the limit. */
#include "cli/paper/paper.h"
#include "sim/simulation.h"

#include <math.h>

static const PwInk INKS[] = {PW_INK_BLUE, PW_INK_GREEN, PW_INK_PURPLE, PW_INK_ORANGE};

/* Sets the vertical axis to hold every point, with a little room. */
static void fit(PwPlot *plot) {
    PwSpan span = {HUGE_VAL, -HUGE_VAL};
    for (guint c = 0; c < plot->curves->len; c++) {
        const GArray *points = ((const PwCurve *)plot->curves->pdata[c])->points;
        for (guint k = 0; k < points->len; k++) {
            const double y = g_array_index(points, PwPoint, k).y;
            span = (PwSpan){fmin(span.min, y), fmax(span.max, y)};
        }
    }
    const double room = 0.06 * (span.max - span.min);
    if (room > 0)
        plot->y.span = (PwSpan){span.min - room, span.max + room};
}

void pw_paper_test_1_figure(PwPaper *paper) {
    const PwCase c = pw_paper_case(paper, "test-1", "coupling.alpha=0.15");
    g_autoptr(PwSheet) sheet = pw_sheet_new("Test I: the pulse at three instants, SC-DN-α", 2);
    PwPlot *pressure = pw_plot_new("Mean pressure (dyn/cm²)", "z (cm)");
    PwPlot *radius = pw_plot_new("Radius (cm)", "z (cm)");
    g_ptr_array_add(sheet->plots, pressure);
    g_ptr_array_add(sheet->plots, radius);
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    for (int k = 0; k < 3; k++) {
        while (sim->clock.step < pw_steps_in(4e-3 * (k + 1), c.dt) && pw_simulation_step(sim))
            continue;
        const PwNumber ms = pw_rounded(1e3 * pw_simulation_time(sim), 4);
        PwCurve *p = pw_plot_curve(pressure, PW_STYLE_LINE, INKS[k], "t = %s ms", ms.text);
        PwCurve *r = pw_plot_curve(radius, PW_STYLE_LINE, INKS[k], "t = %s ms", ms.text);
        for (int i = 0; i < sim->fields->fluid.columns; i++) {
            const PwCrossSection section = pw_fields_column(sim->fields, i);
            const double z = pw_grid_point(&sim->fields->fluid, i, 0).z;
            pw_curve_add(p, z, section.p_mean);
            pw_curve_add(r, z, c.physics.radius + section.eta_r);
        }
    }
    pressure->x.span.max = radius->x.span.max = c.physics.length;
    fit(pressure);
    fit(radius);
    pw_paper_figure(paper, "test-1", sheet);
}

/* The axis is set by the load, so that a run that blows up leaves the plot. */
static PwPlot *history_plot(PwSheet *sheet, const char *subject, const PwCase *c) {
    g_autofree char *title = g_strdup_printf("Mean pressure (dyn/cm²), %s", subject);
    PwPlot *plot = pw_plot_new(title, "t (ms)");
    const double peak = fmax(fabs(c->physics.inlet.peak), 1e-30);
    plot->x.span.max = 1e3 * c->end;
    plot->y.span = (PwSpan){-0.3 * peak, 1.2 * peak};
    g_ptr_array_add(sheet->plots, plot);
    return plot;
}

static void add_history(PwCurve *curve, const PwRun *run) {
    pw_curve_add(curve, 0, 0);
    for (guint k = 0; k < run->history->len; k++) {
        const PwProbeRow *record = &g_array_index(run->history, PwProbeRow, k);
        pw_curve_add(curve, 1e3 * record->time, record->probe.p_mean);
    }
}

static void add_test_4_run(PwPlot *plot, GString *csv, const PwRun *run, PwInk ink,
                           const char *name) {
    const PwCase *c = &run->settings;
    const bool failed = run->verdict.outcome >= PW_OUTCOME_GROWING;
    add_history(pw_plot_curve(plot, failed ? PW_STYLE_THIN : PW_STYLE_LINE, ink, "%s%s", name,
                              failed ? ", unstable" : ""),
                run);
    pw_paper_row(
        csv, (const char *[]){
                 pw_exact(c->physics.wall_density).text, pw_exact(c->physics.fluid_density).text,
                 pw_exact(c->coupling.alpha).text, pw_fixed(run->prediction.limit, 4).text,
                 pw_outcome_key(run->verdict.outcome), pw_exact((double)run->steps).text, NULL});
}

void pw_paper_test_4(PwPaper *paper) {
    enum { EACH = 4, REFERENCE = 2 * EACH };
    static const char *const alphas[EACH] = {"0.02", "0.04", "0.06", "0.08"};
    static const char *const densities[EACH] = {"0.25", "0.5", "1", "1.5"};
    PwCase cases[REFERENCE + 1];
    for (int k = 0; k < EACH; k++) {
        cases[k] = pw_paper_case(paper, "test-4", "coupling.alpha=%s", alphas[k]);
        cases[EACH + k] = pw_paper_case(
            paper, "test-4", "coupling.alpha=0.11 wall.density=1 fluid.density=%s", densities[k]);
    }
    cases[REFERENCE] = pw_paper_case(paper, "test-4", "coupling.scheme=sc coupling.alpha=0.12");
    g_autoptr(GArray) runs = pw_paper_run(paper, cases, REFERENCE + 1);
    if (runs == NULL)
        return;
    const PwRun *run = &g_array_index(runs, PwRun, 0);
    pw_print("\nTest IV: LC-DN-alpha on both sides of its limit\n");
    g_autoptr(GString) csv = g_string_new(NULL);
    pw_paper_row(
        csv, (const char *[]){"rho_s", "rho_f", "alpha", "limit", "outcome", "valid steps", NULL});
    g_autoptr(PwSheet) sheet = pw_sheet_new("Test IV: LC-DN-α at mid-channel", 2);
    PwPlot *plots[] = {history_plot(sheet, PW_RATIO " = 0.9", cases),
                       history_plot(sheet, "ρ" PW_SUB("s") " = 1, α = 0.11", cases)};
    for (int k = 0; k < REFERENCE; k++) {
        g_autofree char *name = k < EACH
                                    ? g_strconcat("α = ", alphas[k], NULL)
                                    : g_strconcat("ρ" PW_SUB("f") " = ", densities[k - EACH], NULL);
        add_test_4_run(plots[k / EACH], csv, &run[k], INKS[k % EACH], name);
    }
    add_history(pw_plot_curve(plots[0], PW_STYLE_DASHED, PW_INK_TEXT, "SC-DN-α"), &run[REFERENCE]);

    const PwRun *disputed = &run[REFERENCE - 1];
    pw_print("The paper reports the last row as stable. %s: its own Proposition 2 puts the\n"
             "limit at %s, the discrete limit is %s, and our run is %s at step %" G_GINT64_FORMAT
             ".\n",
             disputed->verdict.outcome >= PW_OUTCOME_GROWING ? "We disagree" : "We agree",
             pw_rounded(disputed->prediction.theory, 2).text,
             pw_rounded(disputed->prediction.limit, 2).text,
             pw_outcome_key(disputed->verdict.outcome), disputed->verdict.step);
    pw_paper_write(paper, "test-4-outcomes.csv", csv->str, csv->len);
    pw_paper_figure(paper, "test-4", sheet);
}

/* The error, or the reason why there is none. */
static PwNumber error_text(const PwRun *run, const PwRun *reference) {
    PwNumber text = pw_fixed(pw_run_error(run, reference), 3);
    const PwRun *failed = pw_outcome_failed(run->verdict.outcome) ? run : reference;
    if (pw_outcome_failed(failed->verdict.outcome))
        g_strlcpy(text.text, pw_outcome_key(failed->verdict.outcome), sizeof text.text);
    return text;
}

void pw_paper_test_5(PwPaper *paper) {
    enum { RATIOS = 3, STEPS = 5, RUNS = 2 * RATIOS * STEPS };
    static const struct {
        const char *ratio, *alpha;
    } columns[RATIOS] = {{"5", "0.05"}, {"1.1", "0.02"}, {"0.5", "0.009"}};
    PwCase cases[RUNS];
    for (int k = 0; k < RUNS; k++) /* by Δt, then by ratio, then LC and its reference */
        cases[k] = pw_paper_case(
            paper, "test-5", "time.step=%s wall.density=%s coupling.alpha=%s coupling.scheme=%s",
            pw_exact(ldexp(1e-3, -(k / 2 / RATIOS))).text, columns[k / 2 % RATIOS].ratio,
            columns[k / 2 % RATIOS].alpha, k % 2 == 0 ? "lc" : "monolithic");
    g_autoptr(GArray) runs = pw_paper_run(paper, cases, RUNS);
    if (runs == NULL)
        return;
    pw_print("\nTest V: relative L2 error of LC-DN-alpha's mean pressure against monolithic\n");
    g_autoptr(GString) csv = g_string_new(NULL);
    pw_paper_row(csv, (const char *[]){"dt", "ratio", "alpha", "limit", "error", NULL});
    g_autoptr(PwSheet) sheet =
        pw_sheet_new("Test V: LC-DN-α by density ratio and time step", RATIOS);
    for (int k = 0; k < RUNS; k += 2) {
        const PwRun *run = &g_array_index(runs, PwRun, k);
        const PwCase *c = &run->settings;
        const PwNumber error = error_text(run, run + 1),
                       ratio = pw_rounded(pw_case_density_ratio(c), 4);
        pw_paper_row(csv, (const char *[]){
                              pw_exact(c->dt).text, ratio.text, pw_exact(c->coupling.alpha).text,
                              pw_fixed(run->prediction.limit, 4).text, error.text, NULL});
        if (k / 2 / RATIOS % 2 != 0)
            continue;
        g_autofree char *subject = g_strdup_printf(PW_RATIO " = %s, Δt = %s ms", ratio.text,
                                                   pw_rounded(1e3 * c->dt, 4).text);
        PwPlot *plot = history_plot(sheet, subject, c);
        add_history(pw_plot_curve(plot, PW_STYLE_LINE, PW_INK_ORANGE, "LC, α = %s, error %s",
                                  pw_exact(c->coupling.alpha).text, error.text),
                    run);
        add_history(pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_TEXT, "monolithic"), run + 1);
    }
    pw_print(
        "The paper shows this as curves and prints no errors. The error falls with dt, but at\n"
        "first order only once LC's lag dt/alpha is small against the pulse.\n");
    pw_paper_write(paper, "test-5-errors.csv", csv->str, csv->len);
    pw_paper_figure(paper, "test-5", sheet);
}
