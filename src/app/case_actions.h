/* An action for each parameter, so that a button, a menu item or a key can set it by name. */
#pragma once

#include "app/session.h"

/* "view.flat-out" is a switch; "coupling.scheme" takes the value as text, as in 'lc'. */
GSimpleActionGroup *pw_case_actions_new(PwSession *session);
