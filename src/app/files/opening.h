/* The ways by which a file comes into a window. A file that turns out to be a waveform goes to the
 * import dialog, and one of lessons to the action shelf.open. */
#pragma once

#include "app/files/document.h"

/* Adds open, open-uri, open-builtin and import-waveform to `actions`, and takes the files that are
 * dropped on the document's window. */
void pw_opening_install(PwDocument *document, GActionMap *actions);
