/* Play, pause, step and restart; the timeline; the sweeps of the step on show; the speed. */
#pragma once

#include "app/session.h"

#define PW_TYPE_TRANSPORT (pw_transport_get_type())
G_DECLARE_FINAL_TYPE(PwTransport, pw_transport, PW, TRANSPORT, AdwBin)

/* Also gives `window` the actions play.toggle, restart, step, back, next-iterate and
 * previous-iterate. */
void pw_transport_bind(PwTransport *self, PwSession *session, GtkWidget *window);
