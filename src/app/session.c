#include "app/session.h"

#include "app/drags.h"
#include "base/error.h"
#include "case/validation.h"
#include "render/words/controls.h"

#include <string.h>

/* After a stall, or while the window was hidden, the picture goes on from where it was. */
static const double LONGEST_TICK = 0.1;

struct _PwSession {
    GObject parent;
    PwPlayer *player;
    GtkWidget *clock;
    PwDrags drags;
    bool ticking;
    gint64 last_tick; /* µs, or 0 */
};

G_DEFINE_FINAL_TYPE(PwSession, pw_session, G_TYPE_OBJECT)

static void finalize(GObject *object) {
    pw_player_free(PW_SESSION(object)->player);
    G_OBJECT_CLASS(pw_session_parent_class)->finalize(object);
}

static void pw_session_class_init(PwSessionClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PW_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_UINT);
    g_signal_new("editing", PW_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_BOOLEAN);
}

static void pw_session_init(G_GNUC_UNUSED PwSession *self) {
}

PwSession *pw_session_new(GtkWidget *clock, const PwCase *settings) {
    PwSession *self = g_object_new(PW_TYPE_SESSION, NULL);
    self->clock = clock;
    self->player = pw_player_new(settings);
    pw_drags_watch(&self->drags, clock);
    return self;
}

PwPlayer *pw_session_player(PwSession *self) {
    g_return_val_if_fail(PW_IS_SESSION(self), NULL);
    return self->player;
}

const PwViewState *pw_session_view_state(PwSession *self) {
    g_return_val_if_fail(PW_IS_SESSION(self), NULL);
    return self->player->view_state;
}

const PwCase *pw_session_settings(PwSession *self) {
    g_return_val_if_fail(PW_IS_SESSION(self), NULL);
    return &self->player->view_state->settings;
}

static void announce(PwSession *self, unsigned changes) {
    if (changes != 0)
        g_signal_emit_by_name(self, "changed", changes);
}

/* The clock stops when nothing moves, so that a paused window costs nothing. */
static gboolean tick(G_GNUC_UNUSED GtkWidget *widget, GdkFrameClock *clock, void *data) {
    PwSession *self = data;
    const gint64 now = gdk_frame_clock_get_frame_time(clock);
    const double seconds = self->last_tick != 0 ? 1e-6 * (double)(now - self->last_tick) : 0;
    self->last_tick = now;
    pw_player_tick(self->player, MIN(seconds, LONGEST_TICK));
    announce(self, pw_player_take_changes(self->player));
    self->ticking = pw_player_active(self->player) ||
                    pw_whole_error_pending(&self->player->view_state->whole_error);
    return self->ticking;
}

void pw_session_update(PwSession *self, unsigned changes) {
    g_return_if_fail(PW_IS_SESSION(self));
    if (!self->ticking) {
        self->ticking = true;
        self->last_tick = 0;
        gtk_widget_add_tick_callback(self->clock, tick, self, NULL);
    }
    announce(self, changes | pw_player_take_changes(self->player));
}

/* `c`, seen from where the user is looking now. */
static PwCase from_here(PwSession *self, const PwCase *c) {
    const PwViewSettings *here = &pw_session_settings(self)->view;
    PwCase seen = *c;
    seen.view.page = here->page;
    memcpy(seen.view.panels, here->panels, sizeof here->panels);
    seen.view.kept = here->kept;
    seen.view.zoom = here->zoom;
    seen.view.pan_z = here->pan_z;
    seen.view.pan_r = here->pan_r;
    seen.view.turn = here->turn;
    seen.view.tilt = here->tilt;
    return seen;
}

/* Every edit passes here before it is made. */
static void begin_edit(PwSession *self) {
    const bool carried_on = pw_drags_note_edit(&self->drags);
    pw_record_note_edit(&self->player->view_state->record, carried_on);
    g_signal_emit_by_name(self, "editing", (gboolean)carried_on);
}

bool pw_session_edit(PwSession *self, const PwCase *settings, GError **error) {
    g_return_val_if_fail(PW_IS_SESSION(self), false);
    const PwCase *before = pw_session_settings(self);
    PwCase c = *settings;
    if (c.physics.length != before->physics.length && c.probe >= 0 && c.probe == before->probe)
        c.probe = c.probe / before->physics.length * c.physics.length;
    /* Typing a range locks the ranges; locking them keeps those on show. */
    if (!pw_scales_equal(&c.view.locked, &before->view.locked) && c.view.ranges != PW_RANGES_HELD)
        c.view.ranges = PW_RANGES_LOCKED;
    else if (c.view.ranges == PW_RANGES_LOCKED && before->view.ranges != PW_RANGES_LOCKED)
        c.view.locked = self->player->view_state->colours;
    if (c.view.unit != before->view.unit)
        c.view.preferred_unit = c.view.unit;
    if (self->player->view_state->editing > 0)
        c.view.compared.runs[self->player->view_state->editing - 1] = c.coupling;
    g_autofree char *fault = pw_case_fault(&c, pw_by_control, NULL);
    if (fault != NULL) {
        g_set_error_literal(error, PW_ERROR, PW_ERROR_INPUT, fault);
        return false;
    }
    const PwCase unmoved = from_here(self, &c);
    if (pw_case_compare(before, &unmoved) != 0)
        begin_edit(self);
    if (pw_case_compare(before, &c) != 0) {
        pw_player_configure(self->player, &c);
        pw_session_update(self, 0);
    }
    return true;
}

void pw_session_start_with(PwSession *self, const PwCase *settings) {
    g_return_if_fail(PW_IS_SESSION(self));
    if (pw_case_compare(pw_session_settings(self), settings) != 0)
        begin_edit(self);
    pw_player_load(self->player, settings, NULL);
    pw_player_set_playing(self->player, true);
    pw_session_update(self, 0);
}

void pw_session_restore(PwSession *self, const PwCase *settings) {
    g_return_if_fail(PW_IS_SESSION(self));
    const PwCase c = from_here(self, settings);
    self->player->view_state->editing = 0;
    pw_player_configure(self->player, &c);
    pw_session_update(self, 0);
}

typedef struct {
    unsigned changes;
    PwUpdate update;
    void *object;
} Follower;

static void tell(G_GNUC_UNUSED PwSession *self, unsigned changes, const Follower *follower) {
    if (changes & follower->changes)
        follower->update(follower->object);
}

static void free_follower(void *follower, G_GNUC_UNUSED GClosure *closure) {
    g_free(follower);
}

void pw_session_follow(PwSession *self, unsigned changes, PwUpdate update, void *object) {
    g_return_if_fail(PW_IS_SESSION(self));
    Follower *follower = g_new(Follower, 1);
    *follower = (Follower){changes, update, object};
    GClosure *closure = g_cclosure_new(G_CALLBACK(tell), follower, free_follower);
    g_object_watch_closure(object, closure);
    g_signal_connect_closure(self, "changed", closure, FALSE);
    update(object);
}
