#include "app/lessons/editor/fields.h"
#include "app/lessons/editor/form_private.h"
#include "app/widgets.h"
#include "io/lesson/lesson_edit.h"

static int row_index(GtkWidget *field) {
    int index = 0;
    for (GtkWidget *row = gtk_widget_get_parent(field);
         (row = gtk_widget_get_prev_sibling(row)) != NULL;)
        index++;
    return index;
}

static void fill_answered_by(PwLessonForm *self) {
    const char *labels[PW_MAX_BUTTONS + 1] = {0};
    for (int k = 0; k < (int)self->lesson->trials->len; k++)
        labels[k] = pw_lesson_trial(self->lesson, k)->label;
    g_autoptr(GtkStringList) list = gtk_string_list_new(labels);
    self->filling = true;
    gtk_drop_down_set_model(self->answered_by, G_LIST_MODEL(list));
    gtk_drop_down_set_selected(self->answered_by, (guint)self->lesson->question.trial);
    self->filling = false;
}

static void answered_by_changed(PwLessonForm *self) {
    const guint index = gtk_drop_down_get_selected(self->answered_by);
    if (self->filling || index == GTK_INVALID_LIST_POSITION)
        return;
    pw_lesson_answer_by(self->lesson, (int)index);
    pw_lesson_form_edited(self);
}

static void label_changed(GtkWidget *field, PwLessonForm *self) {
    PwTrial *trial = pw_lesson_trial(self->lesson, row_index(field));
    g_free(trial->label);
    trial->label = pw_line_field_text(field);
    fill_answered_by(self);
    pw_lesson_form_edited(self);
}

static void choice_changed(GtkWidget *field, PwLessonForm *self) {
    char **choice = &self->lesson->question.choices[row_index(field)];
    g_free(*choice);
    *choice = pw_line_field_text(field);
    pw_lesson_form_edited(self);
}

static void right_toggled(GtkCheckButton *mark, PwLessonForm *self) {
    if (!gtk_check_button_get_active(mark))
        return;
    self->lesson->question.right = row_index(GTK_WIDGET(mark));
    pw_lesson_form_edited(self);
}

static GtkBox *append_row(PwLessonForm *self, GtkBox *list, const char *kind, int index,
                          const char *text, GCallback changed) {
    g_autofree char *name = g_strdup_printf("%s %d", kind, index + 1);
    GtkWidget *row = g_object_new(GTK_TYPE_BOX, "name", name, "spacing", 2, NULL);
    GtkWidget *field = pw_line_field_new(name, text, name, PW_MAX_LABEL);
    g_signal_connect(field, "changed", changed, self);
    gtk_box_append(GTK_BOX(row), field);
    gtk_box_append(list, row);
    return GTK_BOX(row);
}

/* An action would make its button sensitive again, so one that cannot be used has none. */
static void append_tool(GtkBox *row, const char *icon, const char *words, const char *action,
                        int index, bool usable) {
    GtkWidget *button = pw_row_button_new(icon, words, usable ? action : NULL, index);
    gtk_widget_set_name(button, action);
    if (!usable)
        gtk_widget_set_sensitive(button, FALSE);
    gtk_box_append(row, button);
}

void pw_lesson_form_fill_buttons(PwLessonForm *self) {
    const int count = (int)self->lesson->trials->len;
    pw_box_empty(self->buttons);
    for (int k = 0; k < count; k++) {
        GtkBox *row =
            append_row(self, self->buttons, "Button", k, pw_lesson_trial(self->lesson, k)->label,
                       G_CALLBACK(label_changed));
        append_tool(row, "media-playback-start-symbolic", "Show It in the Window",
                    "editor.show-button", k, true);
        append_tool(row, "view-refresh-symbolic", "Replace It with What the Window Shows",
                    "form.update", k, true);
        append_tool(row, "go-up-symbolic", "Move It Up", "form.swap", k - 1, k > 0);
        append_tool(row, "go-down-symbolic", "Move It Down", "form.swap", k, k + 1 < count);
        append_tool(row, "user-trash-symbolic", "Remove It", "form.remove", k, count > 1);
    }
    fill_answered_by(self);
}

void pw_lesson_form_fill_choices(PwLessonForm *self) {
    const PwLessonQuestion *question = &self->lesson->question;
    const int count = question->choices != NULL ? (int)g_strv_length(question->choices) : 0;
    GtkCheckButton *first = NULL;
    pw_box_empty(self->choices);
    for (int k = 0; k < count; k++) {
        GtkBox *row = append_row(self, self->choices, "Choice", k, question->choices[k],
                                 G_CALLBACK(choice_changed));
        GtkCheckButton *mark =
            g_object_new(GTK_TYPE_CHECK_BUTTON, "name", "right", "label", "Right", "group", first,
                         "active", k == question->right, NULL);
        first = first != NULL ? first : mark;
        g_signal_connect(mark, "toggled", G_CALLBACK(right_toggled), self);
        gtk_box_append(row, GTK_WIDGET(mark));
        append_tool(row, "user-trash-symbolic", "Remove It", "form.remove-choice", k, count > 2);
    }
    gtk_widget_set_visible(self->add_choice, count < PW_MAX_CHOICES);
    fill_answered_by(self);
}

static void warn_of_loss(PwLessonForm *self, const char *label, const char *fate) {
    g_autofree char *sentence = g_strdup_printf("“%s” %s", label, fate);
    g_signal_emit_by_name(self, "losing", sentence);
}

static void activate_update(G_GNUC_UNUSED GSimpleAction *action, GVariant *target, void *data) {
    PwLessonForm *self = data;
    const int index = g_variant_get_int32(target);
    warn_of_loss(self, pw_lesson_trial(self->lesson, index)->label,
                 "now holds what the window shows");
    pw_lesson_set_trial(self->lesson, index, pw_session_settings(self->session));
    pw_lesson_form_edited(self);
}

static void activate_swap(G_GNUC_UNUSED GSimpleAction *action, GVariant *target, void *data) {
    PwLessonForm *self = data;
    const int index = g_variant_get_int32(target);
    pw_lesson_swap_trials(self->lesson, index, index + 1);
    pw_lesson_form_fill_buttons(self);
    pw_lesson_form_edited(self);
}

static void activate_remove(G_GNUC_UNUSED GSimpleAction *action, GVariant *target, void *data) {
    PwLessonForm *self = data;
    const int index = g_variant_get_int32(target);
    warn_of_loss(self, pw_lesson_trial(self->lesson, index)->label, "was removed");
    pw_lesson_remove_trial(self->lesson, index);
    pw_lesson_form_fill_buttons(self);
    pw_lesson_form_edited(self);
}

static void activate_add_choice(G_GNUC_UNUSED GSimpleAction *action,
                                G_GNUC_UNUSED GVariant *parameter, void *data) {
    PwLessonForm *self = data;
    g_autofree char *text =
        g_strdup_printf("Choice %u", g_strv_length(self->lesson->question.choices) + 1);
    pw_lesson_add_choice(self->lesson, text);
    pw_lesson_form_fill_choices(self);
    gtk_widget_grab_focus(
        gtk_widget_get_first_child(gtk_widget_get_last_child(GTK_WIDGET(self->choices))));
    pw_lesson_form_edited(self);
}

static void activate_remove_choice(G_GNUC_UNUSED GSimpleAction *action, GVariant *target,
                                   void *data) {
    PwLessonForm *self = data;
    const int index = g_variant_get_int32(target);
    warn_of_loss(self, self->lesson->question.choices[index], "was removed");
    pw_lesson_remove_choice(self->lesson, index);
    pw_lesson_form_fill_choices(self);
    pw_lesson_form_edited(self);
}

void pw_lesson_form_install_rows(PwLessonForm *self) {
    static const GActionEntry entries[] = {
        {.name = "update", .activate = activate_update, .parameter_type = "i"},
        {.name = "swap", .activate = activate_swap, .parameter_type = "i"},
        {.name = "remove", .activate = activate_remove, .parameter_type = "i"},
        {.name = "add-choice", .activate = activate_add_choice},
        {.name = "remove-choice", .activate = activate_remove_choice, .parameter_type = "i"}};
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, G_N_ELEMENTS(entries), self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "form", G_ACTION_GROUP(group));
    g_signal_connect_swapped(self->answered_by, "notify::selected", G_CALLBACK(answered_by_changed),
                             self);
}
