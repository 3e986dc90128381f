#include "app/page/segment_actions.h"

#include "base/text.h"

#include <math.h>

bool pw_segment_editable(PwSession *session) {
    const PwViewState *view_state = pw_session_view_state(session);
    return view_state->settings.physics.model != PW_MODEL_BENCHMARK && !view_state->concealed;
}

void pw_segment_edit(PwSession *session, PwSegment segment) {
    if (!pw_segment_editable(session))
        return;
    PwCase c = *pw_session_settings(session);
    const double half = segment.extent / 2;
    segment.centre = pw_round_to(fmin(fmax(segment.centre, half), 1 - half), 12);
    c.physics.segment = segment;
    pw_session_edit(session, &c, NULL);
}

/* A value that is already beyond the span does not move further out. */
static double within(PwSpan span, double from, double to) {
    return fmin(fmax(to, fmin(span.min, from)), fmax(span.max, from));
}

/* The next of … 0.5, 1, 2, 5, 10 … in a direction. */
static double next_round(double value, int direction) {
    static const double steps[] = {0.5, 1, 2, 5, 10, 20};
    const double decade = pow(10, floor(log10(value)));
    int k = direction > 0 ? 0 : (int)G_N_ELEMENTS(steps) - 1;
    while (direction * (steps[k] * decade / value - 1) < 1e-9)
        k += direction;
    return pw_round_to(steps[k] * decade, 1);
}

static void activate(GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, void *session) {
    const char *name = g_action_get_name(G_ACTION(action));
    const int out = g_str_equal(name, "widen") - g_str_equal(name, "narrow"),
              along = g_str_equal(name, "downstream") - g_str_equal(name, "upstream"),
              harder = g_str_equal(name, "stiffen") - g_str_equal(name, "soften");
    PwSegment s = pw_session_settings(session)->physics.segment;
    if (out != 0)
        s.width = within(PW_WIDTH_SPAN, s.width, round(10 * s.width + out) / 10);
    else if (harder != 0)
        s.stiffness = within(PW_STIFFNESS_SPAN, s.stiffness, next_round(s.stiffness, harder));
    else if (along == 0)
        s.width = s.stiffness = 1;
    else if (pw_segment_acts(&s))
        s.centre += 0.05 * along;
    pw_segment_edit(session, s);
}

void pw_segment_actions_install(GtkWidget *window, PwSession *session) {
    static const GActionEntry entries[] = {
        {.name = "narrow", .activate = activate},   {.name = "widen", .activate = activate},
        {.name = "upstream", .activate = activate}, {.name = "downstream", .activate = activate},
        {.name = "soften", .activate = activate},   {.name = "stiffen", .activate = activate},
        {.name = "remove", .activate = activate}};
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), session);
    gtk_widget_insert_action_group(window, "segment", G_ACTION_GROUP(group));
}
