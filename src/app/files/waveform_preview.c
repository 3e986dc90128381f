#include "app/files/waveform_preview.h"

#include <math.h>
#include <string.h>

enum { MOST_POINTS = 1500 };

/* Of a long file, each stretch gives its lowest and highest point, so that no spike is lost. */
static void add_points(PwCurve *curve, const PwCycle *cycle, double shift, double unit) {
    const int stride = cycle->count / MOST_POINTS + 1;
    for (int start = 0; start < cycle->count; start += stride) {
        int low = start, high = start;
        for (int k = start; k < MIN(start + stride, cycle->count); k++) {
            low = cycle->values[k] < cycle->values[low] ? k : low;
            high = cycle->values[k] > cycle->values[high] ? k : high;
        }
        pw_curve_add(curve, shift + cycle->times[MIN(low, high)],
                     cycle->values[MIN(low, high)] / unit);
        if (low != high)
            pw_curve_add(curve, shift + cycle->times[MAX(low, high)],
                         cycle->values[MAX(low, high)] / unit);
    }
}

/* A flow is shown against zero. */
static PwSpan span_of(const PwCurve *curve, bool from_zero) {
    double low = from_zero ? 0 : (double)INFINITY, high = -low;
    for (guint k = 0; k < curve->points->len; k++) {
        low = fmin(low, g_array_index(curve->points, PwPoint, k).y);
        high = fmax(high, g_array_index(curve->points, PwPoint, k).y);
    }
    const double margin = high > low ? 0.08 * high - 0.08 * low : fmax(0.1 * fabs(high), 1);
    return (PwSpan){low == 0 ? 0 : low - margin, high + margin};
}

/* A beat that is cut out keeps the file's clock, by which its ends are chosen. */
static PwPlot *plot_cycle(const PwCycle *cycle, double start, unsigned needs) {
    const PwFileUnit *unit = cycle->shown;
    const bool flow = unit->measures == PW_MEASURES_FLOW;
    g_autofree char *title =
        g_strdup_printf("%s (%s)", flow ? "Flow rate" : "Pressure", unit->symbol);
    const char *x_title =
        needs & (PW_NEEDS_PERIOD | PW_NEEDS_TIME_UNIT) ? "Share of the cycle" : "t (s)";
    PwPlot *plot = pw_plot_new(needs & PW_NEEDS_UNIT ? "The file’s numbers" : title, x_title);
    plot->x.span = (PwSpan){start + cycle->times[0], start + cycle->times[cycle->count - 1]};
    PwCurve *mean = pw_plot_curve(plot, PW_STYLE_DASHED, PW_INK_MUTED, "mean");
    pw_curve_add(mean, plot->x.span.min, cycle->mean / unit->cgs);
    pw_curve_add(mean, plot->x.span.max, cycle->mean / unit->cgs);
    PwCurve *curve = pw_plot_curve(plot, PW_STYLE_BEADS, PW_INK_BLUE, "as read");
    curve->listed = false;
    add_points(curve, cycle, start, unit->cgs);
    plot->y.span = span_of(curve, flow);
    return plot;
}

static char *describe(const PwCycle *cycle) {
    const PwFileUnit *unit = cycle->shown;
    return g_strdup_printf("Period %s s  ·  Mean %s %s  ·  Peak %s %s",
                           pw_typeset(cycle->period, 4).text,
                           pw_typeset(cycle->mean / unit->cgs, 4).text, unit->symbol,
                           pw_typeset(cycle->peak / unit->cgs, 4).text, unit->symbol);
}

static char *ask_for(unsigned needs) {
    if (needs & PW_NEEDS_UNIT)
        return g_strdup("The file states no known unit. Choose one.");
    return g_strdup(needs & PW_NEEDS_PERIOD
                        ? "The file has no times. Enter the period."
                        : "The times do not look like seconds. Choose their unit.");
}

static void add_line(GString *text, const char *sentence) {
    g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", sentence);
}

static void gather_remarks(PwWaveformPreview *preview, const PwCase *target) {
    const PwCycle *cycle = preview->cycle;
    const char *misfit = pw_cycle_misfit(cycle, target);
    if (misfit != NULL)
        add_line(preview->warnings, misfit);
    for (guint k = 0; k < cycle->warnings->len; k++)
        add_line(preview->warnings, cycle->warnings->pdata[k]);
    for (guint k = 0; k < cycle->notes->len; k++)
        add_line(preview->notes, cycle->notes->pdata[k]);
}

/* The dialog's title has the file's name already. */
static char *explain(const GError *error, const PwSampleSet *samples) {
    const char *rest = error->message + strlen(samples->source) + 1;
    return g_strconcat(*rest == ' ' ? "Not possible:" : "Line ", rest, NULL);
}

PwWaveformPreview pw_waveform_preview(const PwSampleSet *samples, PwCycleOptions options,
                                      const PwCase *target) {
    PwWaveformPreview preview = {.warnings = g_string_new(NULL), .notes = g_string_new(NULL)};
    options.area = pw_section_area(&target->physics);
    const unsigned needs = pw_cycle_complete(samples, &options);
    /* Stand-ins that leave the shape as it is in the file. */
    if (needs & PW_NEEDS_UNIT) {
        options.unit = pw_file_unit("ml/s");
        options.keep_sign = true;
        options.mean = 0;
    }
    if (needs & (PW_NEEDS_PERIOD | PW_NEEDS_TIME_UNIT)) {
        options.period = 1;
        options.from = options.to = NULL;
    }
    if (needs & PW_NEEDS_TIMES)
        add_line(preview.notes,
                 options.sort ? "Choose another column for the times, or none."
                              : "Choose another column for the times, or none, or sort the rows.");
    g_autoptr(GError) error = NULL;
    g_autoptr(PwCycle) cycle = pw_cycle_new(samples, &options, &error);
    const double start = options.from != NULL && options.period == 0 ? *options.from : 0;
    preview.plot = cycle != NULL ? plot_cycle(cycle, start, needs) : NULL;
    preview.faulty = error != NULL;
    if (cycle == NULL || needs != 0) {
        preview.figures = error != NULL ? explain(error, samples) : ask_for(needs);
        return preview;
    }
    preview.figures = describe(cycle);
    preview.cycle = g_steal_pointer(&cycle);
    gather_remarks(&preview, target);
    return preview;
}

void pw_waveform_preview_clear(PwWaveformPreview *preview) {
    pw_cycle_free(preview->cycle);
    pw_plot_free(preview->plot);
    g_free(preview->figures);
    if (preview->notes != NULL) {
        g_string_free(preview->warnings, TRUE);
        g_string_free(preview->notes, TRUE);
    }
    *preview = (PwWaveformPreview){0};
}
