/* The case as a document: where it came from, whether it has changed, opening and saving. Its
 * signal "changed" says that the title may have; "replacing" and "replaced" come before and
 * after another case takes its place. */
#pragma once

#include "app/files/origin.h"
#include "app/session.h"

#define PW_TYPE_DOCUMENT (pw_document_get_type())
G_DECLARE_FINAL_TYPE(PwDocument, pw_document, PW, DOCUMENT, GObject)

/* Gives `window` the actions file.save and file.save-as. It holds up
 * logging out while there are unsaved changes. */
PwDocument *pw_document_new(GtkWindow *window, PwSession *session);

/* The group "file", to which others may add. */
GActionMap *pw_document_actions(PwDocument *self);
GtkWindow *pw_document_window(PwDocument *self);
PwSession *pw_document_session(PwDocument *self);

/* Plays a source, with no question asked. A checkpoint opens paused. */
void pw_document_load(PwDocument *self, const PwSource *source);

/* The same for a case with no file, once pw_document_guard() allows. `stored` is what it was edited
 * from. */
void pw_document_offer(PwDocument *self, const PwCase *settings, const PwCase *stored);

PwOrigin *pw_document_origin(PwDocument *self);

/* Takes an earlier case up again, with no question asked. */
void pw_document_return_to(PwDocument *self, PwOrigin *origin, const PwCase *settings);

/* An open lesson's case is there to be played with, so changing it leaves nothing to save. */
void pw_document_set_in_lesson(PwDocument *self, bool in_lesson);

/* NULL unless the case has a case file of its own. */
const char *pw_document_path(PwDocument *self);

/* The folder in which a file chooser should start, or NULL. */
const char *pw_document_folder(PwDocument *self);

/* Remembers that folder from a path that the user chose. */
void pw_document_visit(PwDocument *self, const char *path);

/* Whether closing would lose something. The view counts only if there is a file to keep it in. */
bool pw_document_modified(PwDocument *self);

/* Calls `proceed(data)` unless the user, asked about unsaved changes, cancels; then frees `data`.
 * With `exploring`, the sliders and the scheme of a case that has no file are not worth a question.
 */
void pw_document_guard(PwDocument *self, bool exploring, void (*proceed)(void *data), void *data,
                       GDestroyNotify free);
