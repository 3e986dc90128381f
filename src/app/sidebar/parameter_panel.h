/* A row for each parameter that applies, with its unit, its help and any error. */
#pragma once

#include "app/session.h"

/* Each row's control is named after its key. The view's keys are not among them. */
GtkWidget *pw_parameter_panel_new(PwSession *session);

/* Those, in a window of their own, for what the menus above the picture do not offer. */
void pw_view_settings_show(GtkWindow *parent, PwSession *session);
