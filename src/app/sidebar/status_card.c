#include "app/sidebar/status_card.h"

#include "app/widgets.h"
#include "case/warnings.h"
#include "model/wiggles.h"
#include "render/charts/charts.h"
#include "render/words/accuracy.h"
#include "render/words/controls.h"
#include "render/words/glossary.h"

#include <math.h>

struct _PwStatusCard {
    AdwBin parent;
    GtkLabel *predicted, *predicted_detail, *observed, *observed_detail, *accuracy, *warnings;
    PwSession *session;
    bool wiggles;   /* they come and go within a beat, so once seen they are spoken of */
    PwCase wiggled; /* until these settings change */
};

G_DEFINE_FINAL_TYPE(PwStatusCard, pw_status_card, ADW_TYPE_BIN)

static void set_state(GtkLabel *label, PwMood mood, const char *words) {
    g_autofree char *text =
        g_strdup_printf("%s%c%s", pw_mood_sign(mood), g_ascii_toupper(words[0]), words + 1);
    gtk_label_set_text(label, text);
    pw_widget_set_class(label, "success", mood == PW_MOOD_GOOD);
    pw_widget_set_class(label, "warning", mood == PW_MOOD_DOUBTFUL);
    pw_widget_set_class(label, "error", mood == PW_MOOD_BAD);
}

static void set_detail(GtkLabel *label, const char *message, const PwCase *c) {
    g_autofree char *words = pw_control_words(message, c);
    if (!g_str_equal(gtk_label_get_text(label), words))
        gtk_label_set_text(label, words);
}

static void show_prediction(void *data) {
    PwStatusCard *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    if (view_state->stability.known) {
        const PwPrediction prediction =
            pw_predict(&view_state->settings, &view_state->stability.limits);
        g_autofree char *detail = pw_prediction_describe(&prediction);
        const PwMood hopeful =
            prediction.basis == PW_BASIS_ANALYSIS ? PW_MOOD_GOOD : PW_MOOD_NEUTRAL;
        const bool likely = prediction.basis == PW_BASIS_EVIDENCE && !prediction.fails;
        g_autofree char *words = g_strconcat(
            likely ? "probably " : "", pw_prediction_key(&prediction, &view_state->settings), NULL);
        set_state(self->predicted, prediction.fails ? PW_MOOD_BAD : hopeful, words);
        set_detail(self->predicted_detail, detail, &view_state->settings);
    } else {
        const bool waiting = pw_session_player(self->session)->analysis.limits_wait >= 0;
        set_state(self->predicted, PW_MOOD_NEUTRAL, waiting ? "computing…" : "unknown");
        gtk_label_set_text(self->predicted_detail, waiting
                                                       ? "The limit is being found for this mesh."
                                                       : "A matrix of this case is singular.");
    }
}

static void show_warnings(void *data) {
    PwStatusCard *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const PwCase *c = &view_state->settings;
    if (self->wiggles && (pw_case_compare(&self->wiggled, c) & PW_AFFECTS_SOLUTION))
        self->wiggles = false;
    const PwFrame *frame = view_state->frame;
    if (!self->wiggles && frame != NULL &&
        pw_frame_main(frame)->verdict.outcome < PW_OUTCOME_GROWING &&
        pw_wiggles(pw_frame_main(frame)->fields, &c->physics, frame->time) > 0) {
        self->wiggles = true;
        self->wiggled = *c;
    }
    g_auto(GStrv) warnings = pw_case_warnings(c);
    g_autofree char *joined = g_strjoinv("\n", warnings);
    g_autofree char *text = g_strstrip(g_strjoin(
        "\n", joined,
        self->wiggles ? "The flow wiggles from node to node. Turn on fluid.upwind." : NULL, NULL));
    set_detail(self->warnings, text, c);
    gtk_widget_set_visible(GTK_WIDGET(self->warnings), *text != '\0');
}

/* The step on show was not taken with the settings that the prediction is for. */
static void show_earlier_observation(PwStatusCard *self, const PwVerdict *verdict,
                                     const PwCase *shown) {
    g_autofree char *title = g_utf8_strdown(pw_verdict_title(verdict), -1);
    g_autofree char *detail =
        g_strdup_printf("The step on show is of earlier settings, under %s: %s.",
                        pw_scheme_name(&shown->coupling), title);
    set_state(self->observed, PW_MOOD_NEUTRAL, "not yet with these");
    gtk_label_set_text(self->observed_detail, detail);
}

static void show_observation(void *data) {
    PwStatusCard *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const PwVerdict verdict = pw_shown_verdict(view_state);
    const PwCase *shown = pw_shown_settings(view_state);
    if (verdict.outcome != PW_OUTCOME_AT_REST &&
        (pw_case_compare(shown, &view_state->settings) & PW_AFFECTS_SOLUTION)) {
        show_earlier_observation(self, &verdict, shown);
        return;
    }
    set_state(self->observed, pw_verdict_mood(&verdict), pw_verdict_title(&verdict));

    const bool known = view_state->stability.known;
    const PwPrediction prediction =
        known ? pw_predict(shown, &view_state->stability.limits) : (PwPrediction){0};
    g_autofree char *reason = verdict.outcome >= PW_OUTCOME_GROWING
                                  ? pw_reason(known ? &prediction : NULL, &verdict, shown)
                                  : pw_verdict_describe(&verdict, shown);
    g_autofree char *detail = g_strjoin(" ", reason, verdict.notice, NULL);
    set_detail(self->observed_detail, detail, shown);
}

static void show_accuracy(void *data) {
    PwStatusCard *self = data;
    const PwViewState *view_state = pw_session_view_state(self->session);
    const PwFrameRun *run = view_state->frame != NULL ? pw_frame_main(view_state->frame) : NULL;
    if (run == NULL || isnan(run->error) ||
        pw_outcome_failed(pw_shown_verdict(view_state).outcome) ||
        (pw_case_compare(pw_shown_settings(view_state), &view_state->settings) &
         PW_AFFECTS_SOLUTION)) {
        set_state(self->accuracy, PW_MOOD_NEUTRAL, "not measured");
        return;
    }
    g_autofree char *text = g_strdup_printf("error %s", pw_error_text(run->error).text);
    set_state(self->accuracy, pw_error_mood(run->error), text);
}

void pw_status_card_bind(PwStatusCard *self, PwSession *session) {
    self->session = session;
    gtk_widget_set_tooltip_text(gtk_widget_get_parent(GTK_WIDGET(self->accuracy)),
                                pw_meaning(PW_TERM_ERROR));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->predicted_detail), pw_meaning(PW_TERM_PAPER));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->observed_detail), pw_meaning(PW_TERM_SAWTOOTH));
    pw_session_follow(session, PW_CHANGED_FRAME | PW_CHANGED_SETTINGS, show_accuracy, self);
    pw_session_follow(session, PW_CHANGED_FRAME | PW_CHANGED_SETTINGS, show_warnings, self);
    pw_session_follow(session, PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY, show_prediction, self);
    pw_session_follow(session, PW_CHANGED_FRAME | PW_CHANGED_SETTINGS | PW_CHANGED_STABILITY,
                      show_observation, self);
}

static void pw_status_card_class_init(PwStatusCardClass *klass) {
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget, "/ui/status-card.ui");
    gtk_widget_class_bind_template_child(widget, PwStatusCard, predicted);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, predicted_detail);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, observed);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, observed_detail);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, accuracy);
    gtk_widget_class_bind_template_child(widget, PwStatusCard, warnings);
}

static void pw_status_card_init(PwStatusCard *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
}
