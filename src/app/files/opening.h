/* The ways by which a file comes into a window. */
#pragma once

#include "app/files/document.h"

/* Adds open, open-uri and open-builtin to `actions`, and takes the files that are dropped on the
 * document's window. */
void pw_opening_install(PwDocument *document, GActionMap *actions);
