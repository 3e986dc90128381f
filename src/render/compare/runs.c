/* The compared runs, a row each: its words, and its channel. */
#include "case/comparison.h"
#include "case/scheme_words.h"
#include "render/compare/compare.h"
#include "render/scene/annotations.h"
#include "render/scene/scene.h"
#include "render/words/accuracy.h"
#include "render/words/controls.h"

#include <math.h>

PwInk pw_compared_ink(const PwComparison *set, int index) {
    static const PwInk spares[PW_MAX_COMPARED - 1] = {PW_INK_OLIVE, PW_INK_BROWN, PW_INK_PINK};
    bool seen[PW_SCHEME_COUNT] = {false};
    int repeats = 0;
    for (int k = 0; k < index; k++) {
        repeats += seen[set->runs[k].scheme];
        seen[set->runs[k].scheme] = true;
    }
    return seen[set->runs[index].scheme] ? spares[repeats] : pw_scheme_ink(set->runs[index].scheme);
}

char *pw_run_name(const PwCoupling *coupling) {
    const PwNumber detail = pw_coupling_detail(coupling);
    return g_strconcat(pw_scheme_name(coupling), detail.text[0] != '\0' ? ", " : "", detail.text,
                       NULL);
}

const PwFrameRun *pw_compared_run(const PwViewState *view_state, int index) {
    const PwFrame *frame = view_state->frame;
    return frame != NULL && PW_RUN_COMPARED + index < frame->count
               ? &frame->runs[PW_RUN_COMPARED + index]
               : NULL;
}

static void draw_heading(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const double y = box.y + box.height / 2;
    double right = box.x + box.width;
    pw_pen_explain(pen,
                   (PwRect){box.x, box.y, 9 * pen->theme.em, fmin(box.height, 1.5 * pen->theme.em)},
                   "The runs solve one case on one clock and the same scales. The density ratio, "
                   "Δt and the physics apply to all.");
    if (view_state->editing > 0)
        right -= pw_pen_text(pen, PW_INK_BLUE, right, y, PW_RIGHT,
                             "The scheme and α on the left now set the marked run");
    g_autoptr(GString) text = g_string_new(NULL);
    pw_append_time(text, view_state);
    if (view_state->magnification != 1)
        g_string_append_printf(text, "   displacement ×%s",
                               pw_rounded(view_state->magnification, 3).text);
    pw_pen_paragraph(pen, PW_INK_TEXT, (PwRect){box.x, box.y, right - box.x, box.height},
                     PANGO_ALIGN_LEFT, text->str);
}

static PwRect row_of(const PwViewState *view_state, PwRect box, int index) {
    const double height = box.height / view_state->settings.view.compared.count;
    return (PwRect){box.x, round(box.y + index * height), box.width, floor(height)};
}

static void draw_verdict(const PwViewState *view_state, const PwPen *pen, PwRect line, int index) {
    static const PwInk inks[] = {PW_INK_MUTED, PW_INK_GREEN, PW_INK_ORANGE, PW_INK_RED};
    const PwFrameRun *run = pw_compared_run(view_state, index);
    if (run == NULL)
        return;
    const PwCase c = pw_compared_case(&view_state->settings, index);
    const PwMood mood = pw_verdict_mood(&run->verdict);
    const bool failed = pw_outcome_failed(run->verdict.outcome);
    g_autoptr(GString) title = g_string_new(NULL);
    g_string_printf(title, "<b>%s%s</b>", pw_mood_sign(mood), pw_verdict_title(&run->verdict));
    if (failed)
        g_string_append_printf(title, " in step %" G_GINT64_FORMAT, run->verdict.step);
    pw_pen_paragraph(pen, inks[mood], line, PANGO_ALIGN_LEFT, title->str);
    g_autofree char *words = pw_verdict_describe(&run->verdict, &c, pw_by_control);
    pw_pen_explain(pen, line, words);
    if (run->solves == 0)
        return;

    line.y += line.height;
    const double y = line.y + line.height / 2;
    g_autofree char *solves = g_strdup_printf(
        "%s sweep%s a step", pw_rounded(run->solves, run->solves < 100 ? 2 : 3).text,
        run->solves == 1 ? "" : "s");
    const double used =
        pw_pen_text(pen, PW_INK_TEXT, line.x, y, PW_LEFT, solves) + 0.9 * pen->theme.em;
    pw_pen_explain(pen, line, pw_meaning(PW_TERM_SOLVES));
    if (failed)
        return;
    g_autofree char *error =
        g_strdup_printf("coupling error <b>%s</b>", pw_error_text(run->error).text);
    pw_pen_text(pen, inks[pw_error_mood(run->error)], line.x + used, y, PW_LEFT, error);
    pw_pen_explain(pen, (PwRect){line.x + used, line.y, line.width - used, line.height},
                   pw_meaning(PW_TERM_ERROR));
}

static void draw_words(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwComparison *set = &view_state->settings.view.compared;
    const double em = pen->theme.em;
    for (int k = 0; k < set->count; k++) {
        const PwRect row = row_of(view_state, box, k);
        const double height = fmin(1.45 * em, row.height / 3);
        const PwRect card = {row.x, row.y + row.height / 2 - 1.5 * height, row.width, 3 * height};
        if (pen->spots != NULL && pw_same_run(&set->runs[k], &view_state->settings.coupling)) {
            pw_pen_ink(pen, pw_compared_ink(set, k), 0.1);
            cairo_rectangle(pen->cr, card.x, card.y, card.width, card.height);
            cairo_fill(pen->cr);
            pw_pen_explain(pen, card, "The controls and the verdict on the left are this run’s.");
        }
        pw_pen_ink(pen, pw_compared_ink(set, k), 1);
        cairo_rectangle(pen->cr, row.x, row.y + row.height / 2 - 1.4 * height, 0.3 * em,
                        2.8 * height);
        cairo_fill(pen->cr);
        PwRect line = {card.x + 0.8 * em, card.y, card.width - 0.8 * em, height};
        g_autofree char *name = pw_run_name(&set->runs[k]);
        g_autofree char *title = g_markup_printf_escaped("<b>%s</b>", name);
        pw_pen_paragraph(pen, pw_compared_ink(set, k), line, PANGO_ALIGN_LEFT, title);
        pw_pen_explain(pen, line, pw_scheme_words(pw_scheme(&set->runs[k]))->gloss);

        line.y += height;
        draw_verdict(view_state, pen, line, k);
    }
}

static void draw_channels(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    const PwCase *c = &view_state->settings;
    box.width -= 6 * pen->theme.em;
    pw_pen_explain(pen,
                   (PwRect){box.x, box.y, 9 * pen->theme.em, fmin(box.height, 1.5 * pen->theme.em)},
                   "Each run’s channel, with the monolithic wall as a line if it is far off. One "
                   "that has failed stays as it was while its wall was still a wall.");
    if (c->view.compared.count == 0)
        pw_pen_paragraph(pen, PW_INK_MUTED, box, PANGO_ALIGN_LEFT,
                         "The runs are chosen once the limits on α are known.");
    for (int k = 0; k < c->view.compared.count && pw_compared_run(view_state, k) != NULL; k++) {
        const PwFrameRun *run = pw_compared_run(view_state, k);
        const bool astray =
            !pw_outcome_failed(run->verdict.outcome) && pw_error_mood(run->error) == PW_MOOD_BAD;
        const PwSubject subject = {.fields = view_state->compared[k],
                                   .outlines = {view_state->reference},
                                   .outline_count = c->view.reference && astray,
                                   .field = c->view.field,
                                   .segment = &c->physics.segment,
                                   .colours = view_state->colours,
                                   .magnification = view_state->magnification};
        const PwViewport viewport =
            pw_whole_viewport(c, 0.6 * c->physics.radius, row_of(view_state, box, k));
        g_autoptr(PwScene) scene = pw_scene_of(&subject, &pen->theme, &viewport);
        pw_scene_paint(scene, pen->cr);
        const double x = pw_viewport_pixel(&viewport, (PwVec2){pw_case_probe(c), 0}).x;
        pw_pen_rule(pen, PW_INK_PURPLE, x, viewport.area.y, x,
                    viewport.area.y + viewport.area.height);
    }
    pw_draw_colour_bar(view_state, pen, box);
}

PwRect pw_runs_part_box(PwRunsPart part, PwRect panel, double em) {
    const double margin = round(0.8 * em);
    PwRect rows = {panel.x + margin, panel.y, fmax(panel.width - 2 * margin, 2), panel.height};
    const PwRect heading = pw_take_top(&rows, 2.4 * em);
    pw_take_bottom(&rows, 0.3 * em);
    const double words = round(fmin(21 * em, 0.4 * rows.width));
    const PwRect parts[PW_RUNS_PARTS] = {
        heading,
        {rows.x, rows.y, words, rows.height},
        {rows.x + words + margin, rows.y, fmax(rows.width - words - margin, 1), rows.height}};
    return parts[part];
}

void pw_draw_runs_part(const PwViewState *view_state, const PwPen *pen, PwRunsPart part,
                       PwRect box) {
    static void (*const draw[PW_RUNS_PARTS])(const PwViewState *, const PwPen *,
                                             PwRect) = {draw_heading, draw_words, draw_channels};
    draw[part](view_state, pen, box);
}

void pw_draw_compared_runs(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    for (PwRunsPart part = 0; part < PW_RUNS_PARTS; part++)
        pw_draw_runs_part(view_state, pen, part, pw_runs_part_box(part, box, pen->theme.em));
}
