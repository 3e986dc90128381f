/* What the window remembers from one launch to the next: its size, its style and its unit of
 * pressure. They are in pulsewave/window.ini, in the user's folder for configuration. */
#pragma once

#include "app/window.h"

/* Restores them now, and saves them as the window goes. A file that cannot be read or written
 * leaves the defaults. */
void pw_preferences_install(PwWindow *window);
