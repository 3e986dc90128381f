/* The menu that chooses the panels on show. */
#pragma once

#include "app/session.h"

/* Gives the button its menu, and the actions in the group "panels": one for each panel, by its key
 * with "-" for "_", and "usual". */
void pw_panel_menu_install(GtkMenuButton *button, PwSession *session);
