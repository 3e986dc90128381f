/* The panels on show, each with buttons in its corner that fill the page with it and save it. */
#pragma once

#include "app/session.h"

#define PW_TYPE_PAGE_VIEW (pw_page_view_get_type())
G_DECLARE_FINAL_TYPE(PwPageView, pw_page_view, PW, PAGE_VIEW, GtkWidget)

/* Also gives `window` the actions win.zoom, and win.fill, which takes a panel's key. With an empty
 * key it takes the panel that has the keyboard or is under the pointer, or else the first. */
void pw_page_view_bind(PwPageView *self, PwSession *session, GActionMap *window);
