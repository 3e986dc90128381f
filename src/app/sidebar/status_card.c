#include "app/sidebar/status_card.h"

#include "app/widgets.h"
#include "case/warnings.h"
#include "render/words/controls.h"
#include "render/words/verdict_rows.h"
#include "sim/flow_warning.h"

struct _PwStatusCard {
    AdwBin parent;
    GtkWidget *verdict;
    GtkLabel *predicted, *predicted_detail, *observed, *observed_detail, *accuracy,
        *accuracy_detail, *warnings, *account;
    GtkMenuButton *details;
    PwSession *session;
    char flow_warning[200]; /* its cause comes and goes within a beat, so once seen it stays */
    PwCase warned;          /* until these settings change */
};

G_DEFINE_FINAL_TYPE(PwStatusCard, pw_status_card, ADW_TYPE_BIN)

static const char *const ROW_NAMES[PW_VERDICT_ROWS] = {"Predicted", "Observed", "Accuracy"};

/* Returns whether the text is new. */
static bool set_text(GtkLabel *label, const char *text) {
    const bool changed = !g_str_equal(gtk_label_get_text(label), text);
    if (changed)
        gtk_label_set_text(label, text);
    return changed;
}

static bool set_headline(GtkLabel *label, const PwVerdictRow *row) {
    g_autofree char *text = g_strconcat(pw_mood_sign(row->mood), row->headline, NULL);
    pw_widget_set_class(label, "success", row->mood == PW_MOOD_GOOD);
    pw_widget_set_class(label, "warning", row->mood == PW_MOOD_DOUBTFUL);
    pw_widget_set_class(label, "error", row->mood == PW_MOOD_BAD);
    return set_text(label, text);
}

static void watch_flow(PwStatusCard *self, const PwViewState *view_state) {
    const PwCase *c = &view_state->settings;
    if (self->flow_warning[0] != '\0' && (pw_case_compare(&self->warned, c) & PW_AFFECTS_SOLUTION))
        self->flow_warning[0] = '\0';
    const PwFrame *frame = view_state->frame;
    if (self->flow_warning[0] != '\0' || frame == NULL ||
        pw_frame_main(frame)->verdict.outcome >= PW_OUTCOME_GROWING)
        return;
    g_autofree char *warning =
        pw_flow_warning(pw_frame_main(frame)->fields, c, frame->time, pw_by_control);
    if (warning != NULL) {
        g_strlcpy(self->flow_warning, warning, sizeof self->flow_warning);
        self->warned = *c;
    }
}

/* One to a line. */
static char *warnings_of(const PwStatusCard *self, const PwCase *c) {
    g_auto(GStrv) warnings = pw_case_warnings(c, pw_by_control);
    g_autofree char *joined = g_strjoinv("\n", warnings);
    return g_strstrip(g_strjoin("\n", joined, self->flow_warning, NULL));
}

static void show_warnings(PwStatusCard *self, const char *warnings) {
    g_autofree char *line = g_strdelimit(
        g_strconcat(*warnings != '\0' ? pw_mood_sign(PW_MOOD_DOUBTFUL) : "", warnings, NULL), "\n",
        ' ');
    if (set_text(self->warnings, line))
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->warnings), warnings);
    gtk_widget_set_visible(GTK_WIDGET(self->warnings), *warnings != '\0');
}

static void show_account(PwStatusCard *self, const PwVerdictRows *rows, const char *warnings) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int k = 0; k < PW_VERDICT_ROWS; k++) {
        g_autofree char *paragraph =
            g_markup_printf_escaped("%s<b>%s: %s.</b>\n%s", k > 0 ? "\n\n" : "", ROW_NAMES[k],
                                    rows->row[k].headline, rows->row[k].details);
        g_string_append(text, paragraph);
    }
    g_autofree char *escaped = g_markup_escape_text(warnings, -1);
    if (*warnings != '\0')
        g_string_append_printf(text, "\n\n<b>Take care.</b>\n%s", escaped);
    gtk_label_set_markup(self->account, text->str);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->verdict),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   gtk_label_get_text(self->account), -1);
}

/* The account changes with every step, which a screen reader would repeat without end. So unless it
 * is on show or `asked` for, it waits for a headline to change. */
static void show(PwStatusCard *self, bool asked) {
    const PwViewState *view_state = pw_session_view_state(self->session);
    g_auto(PwVerdictRows) rows = pw_verdict_rows(
        view_state, !pw_analysis_has_limits(&pw_session_player(self->session)->analysis));
    GtkLabel *const headlines[] = {self->predicted, self->observed, self->accuracy};
    GtkLabel *const sentences[] = {self->predicted_detail, self->observed_detail,
                                   self->accuracy_detail};
    bool news = false;
    for (int k = 0; k < PW_VERDICT_ROWS; k++) {
        news |= set_headline(headlines[k], &rows.row[k]);
        set_text(sentences[k], rows.row[k].sentence);
    }
    watch_flow(self, view_state);
    g_autofree char *warnings = warnings_of(self, &view_state->settings);
    show_warnings(self, warnings);
    if (news || asked || gtk_widget_get_mapped(GTK_WIDGET(self->account)))
        show_account(self, &rows, warnings);
}

static void update(void *self) {
    show(self, false);
}

static void ask(PwStatusCard *self) {
    show(self, true);
}

static void activate_details(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                             void *self) {
    if (gtk_widget_get_mapped(self))
        gtk_menu_button_popup(PW_STATUS_CARD(self)->details);
}

void pw_status_card_bind(PwStatusCard *self, PwSession *session) {
    g_return_if_fail(PW_IS_STATUS_CARD(self));
    static const GActionEntry entries[] = {{.name = "verdict", .activate = activate_details}};
    self->session = session;
    g_action_map_add_action_entries(G_ACTION_MAP(gtk_widget_get_root(GTK_WIDGET(self))), entries,
                                    G_N_ELEMENTS(entries), self);
    g_signal_connect_swapped(self->verdict, "notify::has-focus", G_CALLBACK(ask), self);
    g_signal_connect_swapped(gtk_menu_button_get_popover(self->details), "show", G_CALLBACK(ask),
                             self);
    pw_session_follow(session, PW_CHANGED_FRAME | PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY,
                      update, self);
}

static void pw_status_card_class_init(PwStatusCardClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/status-card.ui");
    gtk_widget_class_bind_template_child(widget, PwStatusCard, verdict);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, predicted);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, predicted_detail);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, observed);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, observed_detail);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, accuracy);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, accuracy_detail);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, warnings);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, details);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, account);
}

static void pw_status_card_init(PwStatusCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
