/* A row for each parameter that applies, with its unit, its help and any error. */
#pragma once

#include "app/session.h"

/* Each row's control is named after its key. */
GtkWidget *pw_parameter_panel_new(PwSession *session);
