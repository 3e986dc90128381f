/* A page that is made of panels, each drawn by its row of pw_pages. */
#pragma once

#include "app/session.h"

#define PW_TYPE_PANEL_PAGE (pw_panel_page_get_type())
G_DECLARE_FINAL_TYPE(PwPanelPage, pw_panel_page, PW, PANEL_PAGE, GtkWidget)

void pw_panel_page_bind(PwPanelPage *self, PwSession *session, PwPageId id);
