/* The shape of the picked mode, with the flow and the pressure that answer it. */
#include "render/why/why.h"
#include "view/scales.h"

#include <math.h>

/* The wall moves at this speed, cm/s, and its bulge is drawn as this share of the radius. */
static const double SPEED = 10, BULGE = 0.3;

static PwFields *answer_to(const PwMode *mode) {
    PwFields *fields = pw_fields_copy(mode->shape);
    const double scale = SPEED * mode->balance.step; /* from a move of 1 cm in a step */
    for (int node = 0; node < pw_grid_nodes(&fields->fluid); node++) {
        fields->pressure[node] = scale * (fields->pressure[node] - fields->rest_pressure);
        fields->velocity[node] = pw_vec2_blend((PwVec2){0, 0}, fields->velocity[node], scale);
    }
    fields->rest_pressure = 0;
    return fields;
}

/* Held ranges give way only when the colours and the arrows have long outgrown them. */
static PwScales scales_for(const PwViewSettings *view, PwScales own) {
    if (view->ranges != PW_RANGES_HELD && view->ranges != PW_RANGES_LOCKED)
        return (PwScales){pw_round_up(own.pressure), pw_round_up(own.speed), 1};
    return (PwScales){pw_round_up(fmax(own.pressure / 2.5, view->locked.pressure)),
                      pw_round_up(fmax(own.speed / 2, view->locked.speed)), 1};
}

/* The largest mean over a section, cm/s. */
static double fastest_flow(const PwFields *fields, const PwPhysics *physics) {
    double largest = 0;
    for (int i = 0; i < fields->fluid.columns; i++)
        largest = fmax(largest, fabs(pw_fields_column(fields, i).flow_rate));
    return largest / pw_section_area(physics);
}

static void draw_heading(const PwModes *modes, int mode, const PwPen *pen, PwRect *box) {
    g_autofree char *title = g_strdup_printf("Mode %d", mode + 1);
    g_autofree char *back =
        g_strdup_printf("case.view.mode::%d", (mode + modes->count - 1) % modes->count + 1);
    g_autofree char *forward = g_strdup_printf("case.view.mode::%d", (mode + 1) % modes->count + 1);
    pw_why_stepper(pen, pw_why_title(pen, box, title, pw_meaning(PW_TERM_MODE)), "", "mode", back,
                   forward);
}

void pw_draw_mode_shape(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    if (pw_why_waiting(view_state, pen, box))
        return;
    const PwCase *c = &view_state->settings;
    const int mode = pw_picked_mode(view_state);
    draw_heading(view_state->modes, mode, pen, &box);
    pw_why_caption(view_state, pen, &box,
                   mode == 0 ? "A long bulge draws fluid from the ends. In a wider channel the "
                               "same volume moves more slowly, which is less added mass."
                             : "The fluid only moves from one bulge to the next, so this mode has "
                               "less added mass than mode 1.");

    g_autoptr(PwFields) fields = answer_to(&view_state->modes->mode[mode]);
    const double bulge =
        fmin(BULGE * pw_why_extent(view_state).r, 2 * BULGE * fields->fluid.height);
    g_autofree double *wall = g_new(double, (gsize)fields->fluid.columns);
    for (int i = 0; i < fields->fluid.columns; i++)
        wall[i] = bulge * pw_fields_interface(fields, i).r;
    g_autofree char *words =
        g_strdup_printf("wall %s cm/s, fluid <b>%s cm/s</b>", pw_rounded(SPEED, 2).text,
                        pw_rounded(fastest_flow(fields, &c->physics), 2).text);
    const PwWhyChannel channel = {
        .fields = fields,
        .wall = wall,
        .headroom = BULGE * pw_why_extent(view_state).r,
        .scales = scales_for(&c->view, pw_largest_values(fields)),
        .words = words,
        .help = "When the wall bulges at this speed, the fluid must flow this fast through the "
                "busiest section. Starting that flow takes the pressure in the picture."};
    pw_why_channel(view_state, &channel, pen, box);
}
