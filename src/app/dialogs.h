/* Messages and file choosers. Whatever text they are given stays text. */
#pragma once

#include <adwaita.h>

/* `window` is a PwWindow, whose content is a toast overlay. */
void pw_toast(GtkWindow *window, const char *text);

/* One that wraps, and stays until it is dismissed. The window owns it. */
AdwToast *pw_lasting_toast(GtkWindow *window, const char *text);

/* For a toast that the program may dismiss again. Returns it. */
AdwToast *pw_toast_at_once(AdwToastOverlay *overlay, AdwToast *toast);

/* To be used in place of adw_message_dialog_new(). */
GtkWidget *pw_message_dialog_new(GtkWindow *window, const char *heading, const char *body);

void pw_show_error(GtkWindow *window, const char *heading, const GError *error);

/* Its buttons are Cancel, a risky choice and a safe one, which is the default. */
typedef struct {
    const char *heading, *body;
    const char *risky, *safe; /* labels, with mnemonics */
} PwQuestion;

typedef enum { PW_ANSWER_CANCEL, PW_ANSWER_RISKY, PW_ANSWER_SAFE } PwAnswer;

typedef void (*PwAnswered)(PwAnswer answer, void *data);

/* Calls `answered` exactly once. A window that goes first counts as Cancel. */
void pw_ask(GtkWindow *window, const PwQuestion *question, PwAnswered answered, void *data);

/* Before saving over a file that has `changed` on disk, or else would lose its comments. The risky
 * answer is to overwrite it, and the safe one to choose another name. */
void pw_ask_to_overwrite(GtkWindow *window, const char *path, bool changed, PwAnswered answered,
                         void *data);

typedef struct {
    const char *title;
    GtkFileChooserAction action;
    const char *name;     /* the one to suggest, or NULL */
    const char *folder;   /* likewise */
    const char *filter;   /* what the suffixes stand for, or NULL for no filter */
    const char *suffixes; /* separated by spaces. The first is added to a new name that has none */
} PwChooser;

/* `path` is NULL if the user cancelled, or if the window has gone. */
typedef void (*PwChosen)(GtkWindow *window, const char *path, void *data);

/* Calls `chosen` exactly once. */
void pw_choose_file(GtkWindow *window, const PwChooser *chooser, PwChosen chosen, void *data);
