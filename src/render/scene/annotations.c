#include "render/scene/annotations.h"

#include "case/heartbeat.h"
#include "render/scene/scene.h"
#include "render/scene/segment_marks.h"
#include "render/words/glossary.h"
#include "view/shown.h"
#include "view/trails.h"

#include <math.h>

void pw_draw_colour_bar(const PwViewState *view_state, const PwPen *pen, PwRect area) {
    PwPalette palette = pw_palette(view_state->settings.view.field, &view_state->colours);
    if (view_state->settings.view.field == PW_FIELD_PRESSURE)
        pw_palette_label_pressure(&palette, &view_state->settings);
    pw_palette_draw(&palette, pen, area);
}

void pw_draw_rulers(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em;
    const PwViewport viewport = pw_viewport(view_state, box, em);
    const PwRect area = viewport.area;
    const double bottom = area.y + area.height, right = area.x + area.width;

    const PwAxis axial = {.span = viewport.length};
    const PwTicks along = pw_axis_ticks(&axial, area.width / (4.5 * em));
    g_autofree char *z_title = pw_axis_title(&axial, "z (cm)");
    for (int k = 0; k < along.count; k++) {
        const double x = pw_viewport_pixel(&viewport, (PwVec2){along.value[k], 0}).x;
        pw_pen_rule(pen, PW_INK_MUTED, x, bottom, x, bottom + 0.25 * em);
        pw_pen_text(pen, PW_INK_MUTED, x, bottom + 0.3 * em, PW_BELOW, along.label[k].text);
    }
    pw_pen_rule(pen, PW_INK_MUTED, area.x, bottom, right, bottom);
    pw_pen_text(pen, PW_INK_MUTED, right + 1.6 * em, bottom + 0.3 * em, PW_TOP_LEFT, z_title);

    const PwAxis radial = {
        .span = {pw_viewport_point(&viewport, (PwPoint){0, bottom - 0.3 * em}).r,
                 pw_viewport_point(&viewport, (PwPoint){0, area.y + 0.3 * em}).r}};
    g_autofree char *r_title = pw_axis_title(&radial, "r (cm)");
    const PwTicks across = pw_axis_ticks(&radial, area.height / (1.9 * em));
    for (int k = 0; k < across.count && area.height > em; k++) {
        const double y = pw_viewport_pixel(&viewport, (PwVec2){0, across.value[k]}).y;
        pw_pen_rule(pen, PW_INK_MUTED, area.x - 0.3 * em, y, area.x - 1, y);
        pw_pen_text(pen, PW_INK_MUTED, area.x - 0.5 * em, y, PW_RIGHT, across.label[k].text);
    }
    pw_pen_rule(pen, PW_INK_MUTED, area.x - 1, area.y, area.x - 1, bottom);
    cairo_save(pen->cr);
    cairo_translate(pen->cr, box.x + 0.9 * em, area.y + area.height / 2);
    cairo_rotate(pen->cr, -G_PI / 2);
    pw_pen_text(pen, PW_INK_MUTED, 0, 0, PW_CENTRE, r_title);
    cairo_restore(pen->cr);
    pw_pen_explain(pen, (PwRect){box.x, area.y, area.x - box.x, area.height},
                   pw_meaning(PW_TERM_AXES));
    pw_pen_explain(pen, (PwRect){area.x, bottom, box.width, 1.7 * em}, pw_meaning(PW_TERM_AXES));
    const PwPhysics *physics = &view_state->settings.physics;
    const double middle = physics->segment.centre * physics->length,
                 half = physics->segment.extent * physics->length / 2;
    pw_draw_segment_label(&physics->segment, pen, area,
                          pw_viewport_pixel(&viewport, (PwVec2){middle - half, 0}).x,
                          pw_viewport_pixel(&viewport, (PwVec2){middle + half, 0}).x);
    pw_draw_colour_bar(view_state, pen, area);
}

void pw_draw_probe(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em;
    const PwViewport viewport = pw_viewport(view_state, box, em);
    const PwRect area = viewport.area;
    const double x =
        floor(pw_viewport_pixel(&viewport, (PwVec2){pw_case_probe(&view_state->settings), 0}).x);
    if (x < area.x - 1 || x > area.x + area.width + 1)
        return;
    pw_pen_rule(pen, PW_INK_PURPLE, x, area.y, x, area.y + area.height);
    cairo_move_to(pen->cr, x + 0.5 - 0.5 * em, area.y);
    cairo_rel_line_to(pen->cr, em, 0);
    cairo_rel_line_to(pen->cr, -0.5 * em, 0.8 * em);
    cairo_fill(pen->cr);
    pw_pen_explain(pen, (PwRect){x - em, area.y, 5 * em, 1.2 * em}, pw_meaning(PW_TERM_PROBE));
    const bool room = x + 4 * em < area.x + area.width;
    pw_pen_label(pen, PW_INK_PURPLE, x + (room ? 0.8 : -0.8) * em, area.y + 0.4 * em,
                 room ? PW_LEFT : PW_RIGHT, "probe");
}

void pw_append_time(GString *text, const PwViewState *view_state) {
    const PwUnit unit = pw_time_unit(&view_state->settings);
    const double step = pw_shown_settings(view_state)->dt / unit.size;
    const int decimals = (int)fmin(fmax(ceil((unit.size < 1) - log10(step) - 1e-9), 0), 10);
    g_string_append_printf(
        text, "<span font_features='tnum'><b>t = %s %s</b>   step %" G_GINT64_FORMAT "</span>",
        pw_fixed(view_state->time / unit.size, decimals).text, unit.name,
        view_state->frame != NULL ? view_state->frame->step : 0);
}

/* What the reader must know about the wall that is drawn, or NULL. */
static char *alert(const PwViewState *view_state) {
    const PwVerdict verdict = pw_shown_verdict(view_state);
    const bool failed = pw_outcome_failed(verdict.outcome);
    if (view_state->iterate >= 0) {
        const PwExchange *exchange = view_state->exchange;
        return g_strdup_printf("%s %d of %d in step %" G_GINT64_FORMAT,
                               failed ? "Failing sweep" : "Sweep",
                               exchange->sweep[view_state->iterate].number,
                               exchange->sweep[exchange->count - 1].number, exchange->verdict.step);
    }
    if (verdict.outcome == PW_OUTCOME_NO_SCRIPT)
        return g_strdup("The script has not started");
    if (failed)
        return g_strdup_printf("%s in step %" G_GINT64_FORMAT ": %s", pw_verdict_title(&verdict),
                               verdict.step,
                               view_state->replay_end >= 0 ? "replay" : "last valid frame");
    return verdict.outcome == PW_OUTCOME_GROWING ? g_strdup(pw_verdict_title(&verdict)) : NULL;
}

void pw_draw_caption(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double em = pen->theme.em, left = box.x + round(PW_LEFT_MARGIN * em);
    const PwViewSettings *view = &view_state->settings.view;
    g_autoptr(GString) text = g_string_new(NULL);
    pw_append_time(text, view_state);
    if (pw_has_heartbeat(&view_state->settings))
        g_string_append_printf(
            text, "   %s beats/min",
            pw_fixed(60 / pw_inlet_period(&view_state->settings.physics.inlet), 0).text);
    const double scale = view_state->magnification;
    if (scale != 1)
        g_string_append_printf(text, "   displacement %s%s", scale > 1 ? "×" : "÷",
                               pw_rounded(scale > 1 ? scale : 1 / scale, 3).text);
    const PwFields *outlines[PW_MAX_OUTLINES];
    if (pw_shown_outlines(view_state, outlines) > 0)
        g_string_append_printf(text, "   outlines: the %s before",
                               view_state->iterate >= 0 ? "sweeps" : "steps");
    if (view->arrows)
        g_string_append_printf(text, "   ⟶ %s cm/s", pw_rounded(view_state->colours.speed, 3).text);
    if (view->tracers)
        g_string_append_printf(text, "   trails: the last %s ms",
                               pw_rounded(1e3 * pw_trail_time(view_state), 3).text);
    g_autofree char *warning = alert(view_state);
    double right = box.x + box.width - em;
    if (warning != NULL) {
        g_autofree char *bold = g_strdup_printf("<b>%s</b>", warning);
        right -= em + pw_pen_text(pen, PW_INK_RED, right, box.y + box.height / 2, PW_RIGHT, bold);
    }
    pw_pen_paragraph(pen, PW_INK_TEXT,
                     (PwRect){left, box.y + box.height / 2 - 0.7 * em, right - left, 1.4 * em},
                     PANGO_ALIGN_LEFT, text->str);
}
