#include "app/lessons/course.h"

#include "case/comparison.h"
#include "render/panels.h"
#include "view/shown.h"

#include <math.h>

enum { NONE = -1 };

struct _PwCourse {
    GObject parent;
    PwSession *session;
    PwDocument *document;
    GSimpleActionGroup *actions;
    GPtrArray *builtin;
    PwShelf *shelf;
    gulong on_replaced;
    PwCoursePlace place;
    PwLesson *lesson;     /* a copy of the open one, or NULL */
    const void *original; /* where that was copied from, which may since have gone */
};

G_DEFINE_FINAL_TYPE(PwCourse, pw_course, G_TYPE_OBJECT)

typedef struct {
    PwCourse *course;
    PwCoursePlace place;
} Move;

const GPtrArray *pw_course_builtin(PwCourse *self) {
    g_return_val_if_fail(PW_IS_COURSE(self), NULL);
    return self->builtin;
}

PwShelf *pw_course_shelf(PwCourse *self) {
    g_return_val_if_fail(PW_IS_COURSE(self), NULL);
    return self->shelf;
}

const PwLesson *pw_course_lesson(PwCourse *self) {
    g_return_val_if_fail(PW_IS_COURSE(self), NULL);
    return self->lesson;
}

PwCoursePlace pw_course_place(PwCourse *self) {
    return self->place;
}

/* NULL if there is none at that place. */
static const PwLesson *lesson_at(const PwCourse *self, PwCoursePlace place) {
    const GPtrArray *lessons = place.own ? pw_shelf_sequence(self->shelf)->lessons : self->builtin;
    return place.lesson >= 0 && place.lesson < (int)lessons->len ? lessons->pdata[place.lesson]
                                                                 : NULL;
}

/* With no lesson open, the next is the first: of the lecturer's own, if there are any. */
static PwCoursePlace neighbour(const PwCourse *self, int direction) {
    if (self->lesson != NULL)
        return (PwCoursePlace){.own = self->place.own, .lesson = self->place.lesson + direction};
    return (PwCoursePlace){.own = pw_shelf_sequence(self->shelf)->lessons->len > 0,
                           .lesson = NONE + direction};
}

static GSimpleAction *action_named(PwCourse *self, const char *name) {
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

int pw_course_button(const PwCourse *self) {
    for (int k = 0; self->lesson != NULL && k < (int)self->lesson->trials->len; k++) {
        const PwCase *own = &pw_lesson_trial(self->lesson, k)->settings;
        PwCase now = *pw_session_settings(self->session);
        now.view.page = own->view.page;
        if (!(pw_case_compare(own, &now) & PW_AFFECTS_SOLUTION) && pw_same_comparison(own, &now))
            return k;
    }
    return NONE;
}

static void announce(PwCourse *self) {
    g_simple_action_set_state(action_named(self, "try"),
                              g_variant_new_int32(pw_course_button(self)));
    g_simple_action_set_state(action_named(self, "everything"),
                              g_variant_new_boolean(self->place.whole));
    g_simple_action_set_enabled(action_named(self, "everything"), self->lesson != NULL);
    g_simple_action_set_enabled(action_named(self, "previous"),
                                lesson_at(self, neighbour(self, -1)) != NULL);
    g_simple_action_set_enabled(action_named(self, "next"),
                                self->place.phase == PW_PHASE_ASKING ||
                                    lesson_at(self, neighbour(self, 1)) != NULL);
    g_signal_emit_by_name(self, "changed");
}

/* The lesson may have been edited since the place was noted. */
static PwCoursePlace fit_to(const PwLesson *lesson, PwCoursePlace place) {
    place.button = MIN(place.button, (int)lesson->trials->len - 1);
    if (lesson->question.text == NULL || lesson->question.right < 0 ||
        (place.phase != PW_PHASE_ASKING &&
         place.guess >= (int)g_strv_length(lesson->question.choices)))
        place.phase = PW_PHASE_TOLD;
    return place;
}

void pw_course_return_to(PwCourse *self, PwCoursePlace place) {
    g_return_if_fail(PW_IS_COURSE(self));
    const PwLesson *lesson = place.phase != PW_PHASE_CLOSED ? lesson_at(self, place) : NULL;
    pw_lesson_free(self->lesson);
    self->lesson = lesson != NULL ? pw_lesson_copy(lesson) : NULL;
    self->original = lesson;
    self->place = lesson != NULL ? fit_to(lesson, place) : (PwCoursePlace){0};
    pw_document_set_in_lesson(self->document, lesson != NULL);
    pw_player_conceal(pw_session_player(self->session), self->place.phase == PW_PHASE_ASKING);
    announce(self);
    pw_session_update(self->session, 0);
}

static void close_lesson(PwCourse *self) {
    if (self->lesson != NULL)
        pw_course_return_to(self, (PwCoursePlace){0});
}

static void set_phase(PwCourse *self, PwPhase phase) {
    self->place.phase = phase;
    announce(self);
}

/* A button is down for as long as the settings are its own. */
static void follow_settings(void *data) {
    PwCourse *self = data;
    const int trial = pw_course_button(self);
    g_simple_action_set_state(action_named(self, "try"), g_variant_new_int32(trial));
    if (self->place.phase == PW_PHASE_WATCHING && trial == NONE)
        set_phase(self, PW_PHASE_TOLD);
}

/* A run that does not repeat may start over without the instant of its end ever being shown. */
static double answer_time(const PwLesson *lesson) {
    const PwCase *c = &pw_lesson_trial(lesson, lesson->question.trial)->settings;
    return pw_inlet_repeats(&c->physics.inlet) ? lesson->question.time
                                               : fmin(lesson->question.time, c->end - c->dt);
}

static void follow_run(void *data) {
    PwCourse *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    if (self->place.phase == PW_PHASE_WATCHING &&
        (view_state->time >= answer_time(self->lesson) ||
         pw_shown_verdict(view_state).outcome >= PW_OUTCOME_GROWING))
        set_phase(self, PW_PHASE_ANSWERED);
}

/* Gives `view` the panels of the button's own view, with the page's others if everything is shown.
 * A question leaves out those that tell, and has the vessel if that leaves none. */
static void choose_panels(PwViewSettings *view, PwViewSettings own, PwCoursePlace place) {
    PwPanelList lists[2] = {pw_panels_shown(&own)}, list = {0};
    view->page = own.page;
    if (!place.whole && place.phase != PW_PHASE_ASKING) {
        pw_panels_choose(view, pw_panels_chosen(&own) ? lists : &list);
        return;
    }
    pw_panels_choose(&own, &list);
    lists[1] = pw_panels_shown(&own);
    for (int n = 0; n < (place.whole ? 2 : 1); n++) {
        for (int k = 0; k < lists[n].count && list.count < PW_MAX_PANELS; k++) {
            const PwPanelId id = lists[n].ids[k];
            if (!pw_panel_list_has(&list, id) &&
                !(place.phase == PW_PHASE_ASKING && pw_panel_tells(id)))
                list.ids[list.count++] = id;
        }
    }
    pw_panels_choose(view, list.count > 0 ? &list : &(PwPanelList){1, {PW_PANEL_VESSEL}});
}

static void load(PwCourse *self, PwCoursePlace place) {
    const PwLesson *lesson = lesson_at(self, place);
    if (lesson == NULL)
        return;
    place = fit_to(lesson, place);
    PwCase c = pw_lesson_trial(lesson, place.button)->settings;
    choose_panels(&c.view, c.view, place);
    if (self->place.phase == PW_PHASE_WATCHING) /* the run that would have answered is over */
        self->place.phase = PW_PHASE_TOLD;
    g_signal_handler_block(self->document, self->on_replaced);
    pw_document_load(self->document, &(PwSource){.settings = c, .stored = c});
    g_signal_handler_unblock(self->document, self->on_replaced);
    pw_course_return_to(self, place);
}

static void make_move(void *data) {
    const Move *move = data;
    PwCourse *self = move->course;
    load(self, move->place);
    g_signal_emit_by_name(self, "turned");
    if (self->place.phase == PW_PHASE_WATCHING)
        g_signal_emit_by_name(self, "answered", self->lesson, move->place.guess);
}

static void go(PwCourse *self, PwCoursePlace place, int trial) {
    place.button = trial;
    pw_document_guard(self->document, true, make_move,
                      g_memdup2(&(Move){self, place}, sizeof(Move)), g_free);
}

void pw_course_show_button(PwCourse *self, int lesson, int button) {
    g_return_if_fail(PW_IS_COURSE(self));
    go(self,
       (PwCoursePlace){.phase = PW_PHASE_TOLD, .own = true, .lesson = lesson, .editing = true},
       button);
}

static void turn_to(PwCourse *self, PwCoursePlace place) {
    const PwLesson *lesson = lesson_at(self, place);
    if (lesson == NULL)
        return;
    place.phase = lesson->question.text != NULL ? PW_PHASE_ASKING : PW_PHASE_TOLD;
    go(self, place, 0);
}

static void activate_open(G_GNUC_UNUSED GSimpleAction *action, GVariant *word, void *data) {
    PwCourse *self = data;
    turn_to(self, (PwCoursePlace){
                      .lesson = pw_lessons_find(self->builtin, g_variant_get_string(word, NULL))});
}

static void open_own(PwCourse *self, int index) {
    turn_to(self, (PwCoursePlace){.own = true, .lesson = index});
}

static void activate_open_own(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *self) {
    open_own(self, g_variant_get_int32(index));
}

static void shelf_opened(PwCourse *self) {
    open_own(self, 0);
}

/* The open lesson is known by its address while it is edited here. Once the sequence is another
 * object, it is known by its title, or else by its place. */
static void shelf_replaced(PwCourse *self) {
    const GPtrArray *lessons = pw_shelf_sequence(self->shelf)->lessons;
    if (!self->place.own || lessons->len == 0)
        return;
    const PwLesson *found = lessons->pdata[MIN((guint)self->place.lesson, lessons->len - 1)];
    for (guint k = 0; k < lessons->len && !g_str_equal(found->title, self->lesson->title); k++)
        if (g_str_equal(((const PwLesson *)lessons->pdata[k])->title, self->lesson->title))
            found = lessons->pdata[k];
    self->original = found;
}

/* Its words always follow an edit. Its run starts again only if the button on show has changed. */
static void shelf_changed(PwCourse *self) {
    guint index = 0;
    if (!self->place.own) {
        announce(self);
        return;
    }
    if (!g_ptr_array_find(pw_shelf_sequence(self->shelf)->lessons, self->original, &index)) {
        close_lesson(self);
        return;
    }
    PwCoursePlace place = self->place;
    place.lesson = (int)index;
    const int kept = pw_lesson_find_trial(self->original,
                                          &pw_lesson_trial(self->lesson, place.button)->settings);
    const bool unasked =
        place.phase == PW_PHASE_ASKING && fit_to(self->original, place).phase != PW_PHASE_ASKING;
    place.button = kept >= 0 ? kept : place.button;
    if (unasked ||
        (kept < 0 && pw_course_button(self) != NONE && pw_document_path(self->document) == NULL))
        load(self, place);
    else
        pw_course_return_to(self, place);
}

static void activate_try(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data) {
    PwCourse *self = data;
    const int trial = g_variant_get_int32(index);
    PwCoursePlace place = self->place;
    place.phase = PW_PHASE_TOLD;
    if (self->lesson != NULL && trial >= 0 && trial < (int)self->lesson->trials->len)
        go(self, place, trial);
}

static void activate_answer(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data) {
    PwCourse *self = data;
    PwCoursePlace place = self->place;
    place.phase = PW_PHASE_WATCHING;
    place.guess = g_variant_get_int32(index);
    if (self->place.phase == PW_PHASE_ASKING && place.guess >= 0 &&
        place.guess < (int)g_strv_length(self->lesson->question.choices))
        go(self, place, self->lesson->question.trial);
}

static void activate_press(GSimpleAction *action, GVariant *index, void *self) {
    const bool asking = PW_COURSE(self)->place.phase == PW_PHASE_ASKING;
    (asking ? activate_answer : activate_try)(action, index, self);
}

static void change_everything(G_GNUC_UNUSED GSimpleAction *action, GVariant *state, void *data) {
    PwCourse *self = data;
    self->place.whole = g_variant_get_boolean(state);
    PwCase c = *pw_session_settings(self->session);
    choose_panels(&c.view, pw_lesson_trial(self->lesson, self->place.button)->settings.view,
                  self->place);
    pw_session_edit(self->session, &c, NULL);
    announce(self);
}

/* A remote cannot vote, so at an open question it first shows the run that answers it. */
static void activate_next(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *data) {
    PwCourse *self = data;
    PwCoursePlace told = self->place;
    told.phase = PW_PHASE_TOLD;
    if (self->place.phase == PW_PHASE_ASKING)
        go(self, told, self->lesson->question.trial);
    else
        turn_to(self, neighbour(self, 1));
}

static void activate_previous(G_GNUC_UNUSED GSimpleAction *action,
                              G_GNUC_UNUSED GVariant *parameter, void *self) {
    turn_to(self, neighbour(self, -1));
}

static void activate_close(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *self) {
    close_lesson(self);
}

PwCourse *pw_course_new(PwDocument *document) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open, .parameter_type = "s"},
        {.name = "open-own", .activate = activate_open_own, .parameter_type = "i"},
        {.name = "try", .activate = activate_try, .parameter_type = "i", .state = "-1"},
        {.name = "answer", .activate = activate_answer, .parameter_type = "i"},
        {.name = "press", .activate = activate_press, .parameter_type = "i"},
        {.name = "everything", .state = "false", .change_state = change_everything},
        {.name = "next", .activate = activate_next},
        {.name = "previous", .activate = activate_previous},
        {.name = "close", .activate = activate_close}};
    PwCourse *self = g_object_new(PW_TYPE_COURSE, NULL);
    self->document = document;
    self->session = pw_document_session(document);
    self->shelf = pw_shelf_new(document);
    g_signal_connect_swapped(self->shelf, "replaced", G_CALLBACK(shelf_replaced), self);
    g_signal_connect_swapped(self->shelf, "changed", G_CALLBACK(shelf_changed), self);
    g_signal_connect_swapped(self->shelf, "opened", G_CALLBACK(shelf_opened), self);
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(pw_document_window(document)), "lesson",
                                   G_ACTION_GROUP(self->actions));
    self->on_replaced = g_signal_connect_object(document, "replaced", G_CALLBACK(close_lesson),
                                                self, G_CONNECT_SWAPPED);
    announce(self);
    pw_session_follow(self->session, PW_CHANGED_SETTINGS, follow_settings, self);
    pw_session_follow(self->session, PW_CHANGED_FRAME, follow_run, self);
    return self;
}

static void finalize(GObject *object) {
    PwCourse *self = PW_COURSE(object);
    g_ptr_array_unref(self->builtin);
    g_object_unref(self->shelf);
    pw_lesson_free(self->lesson);
    g_object_unref(self->actions);
    G_OBJECT_CLASS(pw_course_parent_class)->finalize(object);
}

static void pw_course_class_init(PwCourseClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = finalize;
    g_signal_new("changed", PW_TYPE_COURSE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("turned", PW_TYPE_COURSE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("answered", PW_TYPE_COURSE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_POINTER, G_TYPE_INT);
}

static void pw_course_init(PwCourse *self) {
    self->builtin = pw_lessons_load();
    self->actions = g_simple_action_group_new();
}
