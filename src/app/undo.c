#include "app/undo.h"

#include "app/widgets.h"

enum { MAX_STEPS = 500 };

typedef struct {
    PwCase settings;
    PwOrigin *origin;
    PwCoursePlace place;
} Moment;

/* It belongs to the window. */
typedef struct {
    PwDocument *document;
    PwSession *session;
    PwCourse *course;
    GQueue past, future; /* of Moment, the nearest last */
    bool travelling;     /* the change under way is an undo or a redo */
} Undo;

static Moment *now(const Undo *self) {
    const Moment moment = {*pw_session_settings(self->session),
                           pw_origin_ref(pw_document_origin(self->document)),
                           pw_course_place(self->course)};
    return g_memdup2(&moment, sizeof moment);
}

static void free_moment(void *moment) {
    pw_origin_unref(((Moment *)moment)->origin);
    g_free(moment);
}

static void show_what_is_possible(const Undo *self) {
    pw_action_enable(pw_document_window(self->document), "undo", self->past.length > 0);
    pw_action_enable(pw_document_window(self->document), "redo", self->future.length > 0);
}

static void remember(Undo *self) {
    if (self->travelling)
        return;
    g_queue_clear_full(&self->future, free_moment);
    g_queue_push_tail(&self->past, now(self));
    if (self->past.length > MAX_STEPS)
        free_moment(g_queue_pop_head(&self->past));
    show_what_is_possible(self);
}

static void edit_begins(Undo *self, gboolean carried_on) {
    if (!carried_on)
        remember(self);
}

static void travel(Undo *self, GQueue *from, GQueue *to) {
    Moment *moment = g_queue_pop_tail(from);
    g_queue_push_tail(to, now(self));
    self->travelling = true;
    if (moment->origin == pw_document_origin(self->document)) {
        pw_session_restore(self->session, &moment->settings);
    } else {
        pw_document_return_to(self->document, moment->origin, &moment->settings);
        pw_course_return_to(self->course, moment->place);
    }
    self->travelling = false;
    free_moment(moment);
    show_what_is_possible(self);
}

static void activate_undo(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    Undo *self = data;
    travel(self, &self->past, &self->future);
}

static void activate_redo(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    Undo *self = data;
    travel(self, &self->future, &self->past);
}

static void activate_reset(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *data) {
    const Undo *self = data;
    pw_session_start_with(self->session, &pw_document_origin(self->document)->opened);
}

static void undo_free(void *data) {
    Undo *self = data;
    g_queue_clear_full(&self->past, free_moment);
    g_queue_clear_full(&self->future, free_moment);
    g_free(self);
}

void pw_undo_install(PwDocument *document, PwCourse *course) {
    static const GActionEntry entries[] = {{.name = "undo", .activate = activate_undo},
                                           {.name = "redo", .activate = activate_redo},
                                           {.name = "reset", .activate = activate_reset}};
    Undo *self = g_new(Undo, 1);
    *self =
        (Undo){.document = document, .session = pw_document_session(document), .course = course};
    GtkWindow *window = pw_document_window(document);
    g_object_set_data_full(G_OBJECT(window), "undo", self, undo_free);
    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_swapped(self->session, "editing", G_CALLBACK(edit_begins), self);
    g_signal_connect_swapped(document, "replacing", G_CALLBACK(remember), self);
    show_what_is_possible(self);
}
