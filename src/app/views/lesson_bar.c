#include "app/views/lesson_bar.h"

#include "io/lesson.h"

struct _PwLessonBar {
    AdwBin parent;
    GtkLabel *title, *text;
    GtkBox *trials;
    PwSession *session;
    PwDocument *document;
    GSimpleActionGroup *actions;
    GPtrArray *lessons;
    int open; /* the lesson's number, or 0 */
};

G_DEFINE_FINAL_TYPE(PwLessonBar, pw_lesson_bar, ADW_TYPE_BIN)

typedef struct {
    PwLessonBar *bar;
    int lesson, trial;
} Move;

static GSimpleAction *action_named(PwLessonBar *self, const char *name) {
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
}

/* A button is down for as long as the settings are its own. */
static void mark_trial(void *data) {
    PwLessonBar *self = data;
    const PwLesson *lesson = self->open > 0 ? self->lessons->pdata[self->open - 1] : NULL;
    int current = -1;
    for (guint k = 0; lesson != NULL && k < lesson->trials->len; k++)
        if (!(pw_case_compare(&g_array_index(lesson->trials, PwTrial, k).settings,
                              pw_session_settings(self->session)) &
              PW_AFFECTS_SOLUTION))
            current = (int)k;
    g_simple_action_set_state(action_named(self, "try"), g_variant_new_int32(current));
}

static void set_open(PwLessonBar *self, int number) {
    self->open = number;
    gtk_widget_set_visible(GTK_WIDGET(self), number > 0);
    g_simple_action_set_enabled(action_named(self, "previous"), number > 1);
    g_simple_action_set_enabled(action_named(self, "next"), number < (int)self->lessons->len);
    mark_trial(self);
}

static void close_lesson(PwLessonBar *self) {
    set_open(self, 0);
}

static void show_lesson(PwLessonBar *self, int number) {
    const PwLesson *lesson = self->lessons->pdata[number - 1];
    g_autofree char *title = g_strdup_printf("%d. %s", number, lesson->title);
    gtk_label_set_text(self->title, title);
    g_autoptr(GString) text = g_string_new(lesson->text);
    g_string_replace(text, " = ", "\u00a0=\u00a0", 0); /* no line break in an equation */
    gtk_label_set_text(self->text, text->str);
    for (GtkWidget *old = NULL;
         (old = gtk_widget_get_first_child(GTK_WIDGET(self->trials))) != NULL;)
        gtk_box_remove(self->trials, old);
    for (guint k = 0; k < lesson->trials->len; k++)
        gtk_box_append(self->trials, g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label",
                                                  g_array_index(lesson->trials, PwTrial, k).label,
                                                  "focus-on-click", FALSE, "action-target",
                                                  g_variant_new_int32((int)k), "action-name",
                                                  "lesson.try", NULL));
}

static void make_move(void *data) {
    const Move *move = data;
    PwLessonBar *self = move->bar;
    const PwLesson *lesson = self->lessons->pdata[move->lesson - 1];
    const PwCase *c = &g_array_index(lesson->trials, PwTrial, move->trial).settings;
    if (move->lesson != self->open)
        show_lesson(self, move->lesson);
    g_signal_handlers_block_matched(self->document, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    pw_document_load(self->document, &(PwSource){.settings = *c, .stored = *c});
    g_signal_handlers_unblock_matched(self->document, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, self);
    set_open(self, move->lesson);
}

static void go_to(PwLessonBar *self, int lesson, int trial) {
    if (lesson < 1 || lesson > (int)self->lessons->len || trial < 0 ||
        trial >= (int)((const PwLesson *)self->lessons->pdata[lesson - 1])->trials->len)
        return;
    pw_document_guard(self->document, true, make_move,
                      g_memdup2(&(Move){self, lesson, trial}, sizeof(Move)), g_free);
}

static void activate_open(G_GNUC_UNUSED GSimpleAction *action, GVariant *number, void *self) {
    go_to(self, g_variant_get_int32(number), 0);
}

static void activate_try(G_GNUC_UNUSED GSimpleAction *action, GVariant *trial, void *self) {
    go_to(self, PW_LESSON_BAR(self)->open, g_variant_get_int32(trial));
}

static void activate_next(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *self) {
    go_to(self, PW_LESSON_BAR(self)->open + 1, 0);
}

static void activate_previous(G_GNUC_UNUSED GSimpleAction *action,
                              G_GNUC_UNUSED GVariant *parameter, void *self) {
    go_to(self, PW_LESSON_BAR(self)->open - 1, 0);
}

static void activate_close(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                           void *self) {
    close_lesson(self);
}

void pw_lesson_bar_bind(PwLessonBar *self, PwSession *session, PwDocument *document,
                        GtkWidget *window) {
    static const GActionEntry entries[] = {
        {.name = "open", .activate = activate_open, .parameter_type = "i"},
        {.name = "try", .activate = activate_try, .parameter_type = "i", .state = "-1"},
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
    pw_session_follow(session, PW_CHANGED_SETTINGS, mark_trial, self);
    close_lesson(self);
}

GMenuModel *pw_lesson_bar_menu_new(PwLessonBar *self) {
    GMenu *menu = g_menu_new();
    for (guint k = 0; k < self->lessons->len; k++) {
        g_autofree char *label =
            g_strdup_printf("_%u. %s", k + 1, ((const PwLesson *)self->lessons->pdata[k])->title);
        g_autofree char *action = g_strdup_printf("lesson.open(%u)", k + 1);
        g_menu_append(menu, label, action);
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
}

static void pw_lesson_bar_init(PwLessonBar *self) {
    self->lessons = pw_lessons_load();
    self->actions = g_simple_action_group_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
