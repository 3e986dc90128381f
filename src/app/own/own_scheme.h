/* The user's script in the window: choosing it, its button, and running it again when it is saved.
 *
 * Opening a case or a lesson takes back the leave to run it, so that no file starts a program. Its
 * button stays, and pressing that gives leave again. */
#pragma once

#include "app/files/document.h"

/* Gives the window the actions scheme.new and scheme.open; and scheme.offer, which asks before it
 * runs the path that it is given. Call it once the first case is loaded: a script that is chosen by
 * then is the user's. `button` selects the scheme. */
void pw_own_scheme_install(PwDocument *document, GtkButton *button);
