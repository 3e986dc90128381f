#include "app/views/lesson_bar.h"

#include "io/lesson/lesson.h"
#include "playback/comparison.h"

enum { NONE = -1 };

/* How far a lesson has come. One with no question, or whose question is passed over, is TOLD. */
typedef enum { ASKING, WATCHING, ANSWERED, TOLD } Phase;

struct _PwLessonBar {
    AdwBin parent;
    GtkLabel *title, *text;
    GtkBox *trials, *choices;
    PwSession *session;
    PwDocument *document;
    GSimpleActionGroup *actions;
    GPtrArray *lessons;
    int open; /* the lesson's index, or NONE */
    Phase phase;
    int guess; /* the choice that was made */
};

G_DEFINE_FINAL_TYPE(PwLessonBar, pw_lesson_bar, ADW_TYPE_BIN)

typedef struct {
    PwLessonBar *bar;
    int lesson, trial;
    Phase phase;
    int guess;
} Move;

static const PwLesson *open_lesson(const PwLessonBar *self) {
    return self->open != NONE ? self->lessons->pdata[self->open] : NULL;
}

static GSimpleAction *action_named(PwLessonBar *self, const char *name) {
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

/* The one whose settings the controls have, or NONE. */
static int current_trial(const PwLessonBar *self) {
    const PwLesson *lesson = open_lesson(self);
    for (guint k = 0; lesson != NULL && k < lesson->trials->len; k++) {
        const PwCase *own = &g_array_index(lesson->trials, PwTrial, k).settings;
        PwCase now = *pw_session_settings(self->session);
        now.view.page = own->view.page;
        if (!(pw_case_compare(own, &now) & PW_AFFECTS_SOLUTION) && pw_same_comparison(own, &now))
            return (int)k;
    }
    return NONE;
}

static char *words_of(const PwLessonBar *self) {
    const PwLesson *lesson = open_lesson(self);
    const PwLessonQuestion *question = &lesson->question;
    if (self->phase == TOLD)
        return g_markup_escape_text(lesson->text, -1);
    if (self->phase == ASKING)
        return g_markup_printf_escaped("%s", question->text);
    if (self->phase == WATCHING)
        return g_markup_printf_escaped("%s <b>You said “%s”. Watch the run…</b>", question->text,
                                       question->choices[self->guess]);
    return g_markup_printf_escaped("<b>%s “%s”.</b> %s",
                                   self->guess == question->right ? "✓ You were right:"
                                                                  : "✗ The run says",
                                   question->choices[question->right], lesson->text);
}

static void set_phase(PwLessonBar *self, Phase phase) {
    self->phase = phase;
    g_autofree char *words = words_of(self);
    g_autoptr(GString) text = g_string_new(words);
    g_string_replace(text, " = ", "\u00a0=\u00a0", 0); /* no line break in an equation */
    gtk_label_set_markup(self->text, text->str);
    gtk_widget_set_visible(GTK_WIDGET(self->choices), phase == ASKING);
    gtk_widget_set_visible(GTK_WIDGET(self->trials), phase != ASKING);
}

/* A button is down for as long as the settings are its own. */
static void follow_settings(void *data) {
    PwLessonBar *self = data;
    const int trial = current_trial(self);
    g_simple_action_set_state(action_named(self, "try"), g_variant_new_int32(trial));
    if (self->open != NONE && self->phase == WATCHING && trial != open_lesson(self)->question.trial)
        set_phase(self, TOLD);
}

static void follow_run(void *data) {
    PwLessonBar *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    if (self->open != NONE && self->phase == WATCHING &&
        (view_state->time >= open_lesson(self)->question.time ||
         pw_shown_verdict(view_state).outcome >= PW_OUTCOME_GROWING))
        set_phase(self, ANSWERED);
}

static void set_open(PwLessonBar *self, int index) {
    self->open = index;
    gtk_widget_set_visible(GTK_WIDGET(self), index != NONE);
    g_simple_action_set_enabled(action_named(self, "previous"), index > 0);
    g_simple_action_set_enabled(action_named(self, "next"), index + 1 < (int)self->lessons->len);
    follow_settings(self);
}

static void close_lesson(PwLessonBar *self) {
    set_open(self, NONE);
}

static void empty(GtkBox *box) {
    for (GtkWidget *old = NULL; (old = gtk_widget_get_first_child(GTK_WIDGET(box))) != NULL;)
        gtk_box_remove(box, old);
}

static void append_button(GtkBox *box, GType type, const char *label, const char *action,
                          int index) {
    gtk_box_append(box, g_object_new(type, "label", label, "focus-on-click", FALSE, "action-target",
                                     g_variant_new_int32(index), "action-name", action, NULL));
}

static void show_lesson(PwLessonBar *self, const PwLesson *lesson) {
    gtk_label_set_text(self->title, lesson->title);
    empty(self->trials);
    empty(self->choices);
    for (int k = 0; k < (int)lesson->trials->len; k++)
        append_button(self->trials, GTK_TYPE_TOGGLE_BUTTON,
                      g_array_index(lesson->trials, PwTrial, k).label, "lesson.try", k);
    for (int k = 0; lesson->question.text != NULL && lesson->question.choices[k] != NULL; k++)
        append_button(self->choices, GTK_TYPE_BUTTON, lesson->question.choices[k], "lesson.answer",
                      k);
}

static void make_move(void *data) {
    const Move *move = data;
    PwLessonBar *self = move->bar;
    const PwLesson *lesson = self->lessons->pdata[move->lesson];
    const PwCase *c = &g_array_index(lesson->trials, PwTrial, move->trial).settings;
    if (move->lesson != self->open)
        show_lesson(self, lesson);
    self->phase = TOLD;
    g_signal_handlers_block_matched(self->document, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    pw_document_load(self->document, &(PwSource){.settings = *c, .stored = *c});
    g_signal_handlers_unblock_matched(self->document, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    set_open(self, move->lesson);
    self->guess = move->guess;
    set_phase(self, move->phase);
    pw_player_set_playing(pw_session_player(self->session), move->phase != ASKING);
    pw_session_update(self->session, 0);
}

static void go(Move move) {
    pw_document_guard(move.bar->document, true, make_move, g_memdup2(&move, sizeof move), g_free);
}

static void turn_to(PwLessonBar *self, int index) {
    if (index < 0 || index >= (int)self->lessons->len)
        return;
    const PwLesson *lesson = self->lessons->pdata[index];
    go((Move){self, index, 0, lesson->question.text != NULL ? ASKING : TOLD, 0});
}

static void activate_open(G_GNUC_UNUSED GSimpleAction *action, GVariant *word, void *self) {
    turn_to(self, pw_lessons_find(PW_LESSON_BAR(self)->lessons, g_variant_get_string(word, NULL)));
}

static void activate_try(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data) {
    PwLessonBar *self = data;
    const int trial = g_variant_get_int32(index);
    if (self->open != NONE && trial >= 0 && trial < (int)open_lesson(self)->trials->len)
        go((Move){self, self->open, trial, TOLD, 0});
}

static void activate_answer(G_GNUC_UNUSED GSimpleAction *action, GVariant *index, void *data) {
    PwLessonBar *self = data;
    const int guess = g_variant_get_int32(index);
    if (self->open == NONE || self->phase != ASKING)
        return;
    const PwLessonQuestion *question = &open_lesson(self)->question;
    if (guess >= 0 && guess < (int)g_strv_length(question->choices))
        go((Move){self, self->open, question->trial, WATCHING, guess});
}

static void activate_press(GSimpleAction *action, GVariant *index, void *self) {
    (PW_LESSON_BAR(self)->phase == ASKING ? activate_answer : activate_try)(action, index, self);
}

static void activate_next(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *self) {
    turn_to(self, PW_LESSON_BAR(self)->open + 1);
}

static void activate_previous(G_GNUC_UNUSED GSimpleAction *action,
                              G_GNUC_UNUSED GVariant *parameter, void *self) {
    turn_to(self, PW_LESSON_BAR(self)->open - 1);
}

static void activate_close(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *self) {
    close_lesson(self);
}

void pw_lesson_bar_bind(PwLessonBar *self, PwSession *session, PwDocument *document,
                        GtkWidget *window) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open, .parameter_type = "s"},
        {.name = "try", .activate = activate_try, .parameter_type = "i", .state = "-1"},
        {.name = "answer", .activate = activate_answer, .parameter_type = "i"},
        {.name = "press", .activate = activate_press, .parameter_type = "i"},
        {.name = "next", .activate = activate_next},
        {.name = "previous", .activate = activate_previous},
        {.name = "close", .activate = activate_close}};
    self->session = session;
    self->document = document;
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(window, "lesson", G_ACTION_GROUP(self->actions));
    g_signal_connect_object(document, "replaced", G_CALLBACK(close_lesson), self,
                            G_CONNECT_SWAPPED);
    close_lesson(self);
    pw_session_follow(session, PW_CHANGED_SETTINGS, follow_settings, self);
    pw_session_follow(session, PW_CHANGED_FRAME, follow_run, self);
}

GMenuModel *pw_lesson_bar_menu_new(PwLessonBar *self) {
    GMenu *menu = g_menu_new();
    GMenu *section = NULL;
    const char *group = NULL;
    for (guint k = 0; k < self->lessons->len; k++) {
        const PwLesson *lesson = self->lessons->pdata[k];
        if (k == 0 || g_strcmp0(group, lesson->group) != 0) {
            group = lesson->group;
            section = g_menu_new();
            g_menu_append_section(menu, group, G_MENU_MODEL(section));
            g_object_unref(section);
        }
        g_autofree char *action = g_strconcat("lesson.open::", lesson->name, NULL);
        g_menu_append(section, lesson->title, action);
    }
    return G_MENU_MODEL(menu);
}

static void finalize(GObject *object) {
    g_ptr_array_unref(PW_LESSON_BAR(object)->lessons);
    g_object_unref(PW_LESSON_BAR(object)->actions);
    G_OBJECT_CLASS(pw_lesson_bar_parent_class)->finalize(object);
}

static void pw_lesson_bar_class_init(PwLessonBarClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/ui/lesson-bar.ui");
    gtk_widget_class_bind_template_child(widget, PwLessonBar, title);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, text);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, trials);
    gtk_widget_class_bind_template_child(widget, PwLessonBar, choices);
}

static void pw_lesson_bar_init(PwLessonBar *self) {
    self->lessons = pw_lessons_load();
    self->actions = g_simple_action_group_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
