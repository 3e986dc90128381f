/* The sliders behind the button Vessel: the segment's, and a heartbeat's rate. */
#pragma once

#include "app/session.h"

void pw_vessel_menu_install(GtkMenuButton *button, PwSession *session);
