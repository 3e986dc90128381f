/* The file chooser and the questions that the window puts. */
#pragma once

#include "window/driver.h"

/* The path is set, not typed, since typing would race with the chooser's completion. The chooser
 * ignores Enter until it has looked at the path. */
static inline void choose(const char *path) {
    WAIT_UNTIL(GTK_IS_FILE_CHOOSER(dialog()));
    GtkWindow *chooser = dialog();
    await_focus(chooser);
    if (!GTK_IS_EDITABLE(gtk_window_get_focus(chooser)))
        xdotool("key ctrl+l");
    gtk_editable_set_text(GTK_EDITABLE(gtk_window_get_focus(chooser)), path);
    TRY_UNTIL(xdotool("key Return"), dialog() != chooser);
}

/* Answers a message with the key of one of its buttons. */
static inline void answer(const char *words, const char *key) {
    WAIT_UNTIL(ADW_IS_MESSAGE_DIALOG(dialog()));
    await_focus(dialog());
    assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(dialog())), words);
    AdwMessageDialog *asked = ADW_MESSAGE_DIALOG(dialog());
    xdotool("key alt+%s", key);
    WAIT_UNTIL((void *)dialog() != asked);
}

static inline void open_file(const char *path) {
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    activate("file.open-uri('%s')", uri);
}
