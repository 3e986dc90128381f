/* The lecturer's own lessons and their file, which is read again when it changes on disk. The
 * signal "changed" follows every change. Before it, "replaced" says that the sequence is another
 * object; after it, "opened" says that the user has opened a file. */
#pragma once

#include "app/files/document.h"
#include "io/lesson/lesson.h"

#define PW_TYPE_SHELF (pw_shelf_get_type())
G_DECLARE_FINAL_TYPE(PwShelf, pw_shelf, PW, SHELF, GObject)

/* Gives the window the actions shelf.open, which takes a path, and shelf.close. Neither they nor
 * closing the window loses an edit without asking. */
PwShelf *pw_shelf_new(PwDocument *document);

/* It may be empty. After editing it, call pw_shelf_edited(). */
PwSequence *pw_shelf_sequence(PwShelf *self);
void pw_shelf_edited(PwShelf *self);

/* Takes a sequence in the place of this one, as an edit. */
void pw_shelf_replace(PwShelf *self, PwSequence *sequence);

/* NULL until the lessons have a file. */
const char *pw_shelf_path(PwShelf *self);
bool pw_shelf_modified(PwShelf *self);

/* Any question is asked over `parent`. With `anew` it asks for a name even if there is one. */
void pw_shelf_save(PwShelf *self, GtkWindow *parent, bool anew);
