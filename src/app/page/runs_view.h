/* The panel of the compared runs, with the buttons that add, edit and remove one. Its words and its
 * channels are drawn apart, since only the channels change with every instant. */
#pragma once

#include "app/session.h"

#define PW_TYPE_RUNS_VIEW (pw_runs_view_get_type())
G_DECLARE_FINAL_TYPE(PwRunsView, pw_runs_view, PW, RUNS_VIEW, GtkWidget)

GtkWidget *pw_runs_view_new(PwSession *session);
