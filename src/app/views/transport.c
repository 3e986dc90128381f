#include "app/views/transport.h"

#include "app/accessibility.h"
#include "app/focus.h"
#include "app/widgets.h"
#include "base/text.h"
#include "render/words/units.h"

#include <math.h>

struct _PwTransport {
    AdwBin parent;
    GtkButton *play;
    GtkRange *timeline;
    GtkWidget *iterates;
    GtkMenuButton *speed;
    PwSession *session;
    bool updating;
};

G_DEFINE_FINAL_TYPE(PwTransport, pw_transport, ADW_TYPE_BIN)

static void activate_toggle(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                            void *session) {
    PwPlayer *player = pw_session_player(session);
    pw_player_set_playing(player, !pw_player_moving(player));
    pw_session_update(session, 0);
}

static void activate_restart(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                             void *session) {
    pw_player_load(pw_session_player(session), pw_session_settings(session), NULL);
    pw_session_update(session, 0);
}

static void activate_step(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *session) {
    pw_player_step(pw_session_player(session), 1);
    pw_session_update(session, 0);
}

static void activate_back(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *session) {
    pw_player_step(pw_session_player(session), -1);
    pw_session_update(session, 0);
}

static void activate_next_iterate(G_GNUC_UNUSED GSimpleAction *action,
                                  G_GNUC_UNUSED GVariant *parameter, void *session) {
    pw_player_turn_iterate(pw_session_player(session), 1);
    pw_session_update(session, 0);
}

static void activate_previous_iterate(G_GNUC_UNUSED GSimpleAction *action,
                                      G_GNUC_UNUSED GVariant *parameter, void *session) {
    pw_player_turn_iterate(pw_session_player(session), -1);
    pw_session_update(session, 0);
}

static void scrubbed(PwTransport *self) {
    if (self->updating)
        return;
    pw_player_scrub(pw_session_player(self->session),
                    (int)lround(gtk_range_get_value(self->timeline)));
    pw_session_update(self->session, 0);
}

static void announce_time(PwTransport *self, const PwViewState *view_state) {
    const PwUnit unit = pw_time_unit(&view_state->settings);
    const PwFrame *shown = view_state->frame, *newest = pw_timeline_newest(&view_state->timeline);
    const PwFrame *oldest = newest != NULL ? view_state->timeline.frames->pdata[0] : NULL;
    const PwSpan span = oldest != NULL
                            ? (PwSpan){oldest->time / unit.size, newest->time / unit.size}
                            : (PwSpan){0, 0};
    pw_range_announce(self->timeline, span, shown != NULL ? shown->time / unit.size : 0, unit.name);
}

static void show_position(void *data) {
    PwTransport *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const bool plays = pw_player_moving(pw_session_player(self->session));
    self->updating = true;
    gtk_range_set_range(self->timeline, 0, MAX((int)view_state->timeline.frames->len - 1, 1));
    gtk_range_set_value(self->timeline, view_state->index);
    self->updating = false;
    announce_time(self, view_state);
    const bool iterated =
        view_state->frame != NULL && pw_frame_main(view_state->frame)->trace.count > 0;
    const bool still = !plays || pw_player_failed(pw_session_player(self->session));
    gtk_widget_set_sensitive(
        self->iterates, view_state->settings.view.page == PW_PAGE_WHY ||
                            (view_state->settings.view.page == PW_PAGE_FLOW && still && iterated));
}

static void show_playing(void *data) {
    PwTransport *self = data;
    const bool plays = pw_player_moving(pw_session_player(self->session));
    gtk_button_set_icon_name(self->play, plays ? "media-playback-pause-symbolic"
                                               : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), plays ? "Pause (Space)" : "Play (Space)");
    pw_widget_name(self->play, plays ? "Pause" : "Play");
}

static void show_speed(void *data) {
    PwTransport *self = data;
    const PwViewSettings *view = &pw_session_settings(self->session)->view;
    g_autofree char *text = g_strdup_printf("Speed ×%s", pw_rounded(view->speed, 3).text);
    const bool real = pw_slow_motion(pw_session_settings(self->session)) == 1;
    gtk_menu_button_set_label(self->speed, view->flat_out ? "Flat out" : real ? "Real time" : text);
    g_autofree char *name =
        g_strdup_printf("Timeline in %s", pw_time_unit(pw_session_settings(self->session)).name);
    pw_widget_name(self->timeline, name);
}

void pw_transport_bind(PwTransport *self, PwSession *session, GtkWidget *window) {
    g_return_if_fail(PW_IS_TRANSPORT(self));
    static const GActionEntry entries[] = {
        {.name = "toggle", .activate = activate_toggle},
        {.name = "restart", .activate = activate_restart},
        {.name = "step", .activate = activate_step},
        {.name = "back", .activate = activate_back},
        {.name = "next-iterate", .activate = activate_next_iterate},
        {.name = "previous-iterate", .activate = activate_previous_iterate}};
    self->session = session;
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), session);
    gtk_widget_insert_action_group(window, "play", G_ACTION_GROUP(group));
    g_signal_connect_swapped(self->timeline, "value-changed", G_CALLBACK(scrubbed), self);
    pw_session_follow(session, PW_CHANGED_FRAME | PW_CHANGED_PLAYING | PW_CHANGED_SETTINGS,
                      show_position, self);
    pw_session_follow(session, PW_CHANGED_PLAYING, show_playing, self);
    pw_session_follow(session, PW_CHANGED_SETTINGS, show_speed, self);
    pw_focus_rest_on(GTK_WINDOW(window), GTK_WIDGET(self->play));
}

static void pw_transport_class_init(PwTransportClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/transport.ui");
    gtk_widget_class_bind_template_child(widget, PwTransport, play);
    gtk_widget_class_bind_template_child(widget, PwTransport, timeline);
    gtk_widget_class_bind_template_child(widget, PwTransport, iterates);
    gtk_widget_class_bind_template_child(widget, PwTransport, speed);
}

static void pw_transport_init(PwTransport *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
