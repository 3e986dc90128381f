/* What a student adds to the record of runs: answers, notes, figures and a name; and the saving of
 * it all. Its signal "changed" says that the figures have. */
#pragma once

#include "app/lessons/course.h"
#include "render/record/report.h"

#define PW_TYPE_NOTEBOOK (pw_notebook_get_type())
G_DECLARE_FINAL_TYPE(PwNotebook, pw_notebook, PW, NOTEBOOK, GObject)

/* Gives the document's window the actions record.keep; record.drop, by a figure's index;
 * record.bring-back, by a row's number; and record.save, with "pdf" or "csv". */
PwNotebook *pw_notebook_new(PwDocument *document, PwCourse *course);

PwDocument *pw_notebook_document(PwNotebook *self);
GActionGroup *pw_notebook_actions(PwNotebook *self);

/* Of PwFigure. */
const GPtrArray *pw_notebook_figures(PwNotebook *self);

void pw_notebook_set_note(PwNotebook *self, int number, const char *note);
void pw_notebook_set_author(PwNotebook *self, const char *author);

/* Whether closing would lose a note or a figure. */
bool pw_notebook_unsaved(PwNotebook *self);

/* Calls `proceed` with the window, unless the user, asked about what would be lost, cancels. */
void pw_notebook_guard(PwNotebook *self, void (*proceed)(GtkWindow *window));
