#include "app/files/run_choice.h"

#include "app/dialogs.h"
#include "case/comparison.h"
#include "render/compare/compare.h"

typedef struct {
    PwSession *session;
    guint run; /* of the view state, when the question was put */
    PwRunChosen chosen;
    void *data;
} Choice;

/* A response is named by its run's number, from 1. */
static void respond(GObject *dialog, const char *response, G_GNUC_UNUSED void *data) {
    const Choice *choice = g_object_get_data(dialog, "choice");
    if (g_ascii_isdigit(*response) && pw_session_view_state(choice->session)->run == choice->run)
        choice->chosen(PW_RUN_COMPARED + g_ascii_digit_value(*response) - 1, choice->data);
}

static void offer_runs(AdwMessageDialog *dialog, const PwCase *c) {
    adw_message_dialog_add_response(dialog, "cancel", "_Cancel");
    adw_message_dialog_set_close_response(dialog, "cancel");
    /* The dialog stacks its buttons from the bottom up. */
    for (int k = pw_compared_count(c); k-- > 0;) {
        g_autofree char *name = pw_run_name(&c->view.compared.runs[k]),
                        *response = g_strdup_printf("%d", k + 1),
                        *label = g_strdup_printf("_%d: %s", k + 1, name);
        adw_message_dialog_add_response(dialog, response, label);
        if (pw_same_run(&c->view.compared.runs[k], &c->coupling))
            adw_message_dialog_set_default_response(dialog, response);
    }
}

void pw_choose_run(GtkWindow *window, PwSession *session, PwRunChosen chosen, void *data) {
    const PwViewState *view_state = pw_session_view_state(session);
    if (view_state->frame == NULL || pw_comparison_is_due(&view_state->settings)) {
        pw_toast(window, "There is nothing to save until the mesh is ready.");
        return;
    }
    if (pw_compared_count(&view_state->settings) == 0) {
        chosen(PW_RUN_MAIN, data);
        return;
    }
    GtkWidget *dialog = pw_message_dialog_new(window, "Which Run?", "Choose the run to save.");
    offer_runs(ADW_MESSAGE_DIALOG(dialog), &view_state->settings);
    const Choice choice = {session, view_state->run, chosen, data};
    g_object_set_data_full(G_OBJECT(dialog), "choice", g_memdup2(&choice, sizeof choice), g_free);
    g_signal_connect(dialog, "response", G_CALLBACK(respond), NULL);
    gtk_window_present(GTK_WINDOW(dialog));
}
