/* The Flow page: the channel, its plots, and the tools that choose what they show. */
#pragma once

#include "app/session.h"

#define PW_TYPE_FLOW_PAGE (pw_flow_page_get_type())
G_DECLARE_FINAL_TYPE(PwFlowPage, pw_flow_page, PW, FLOW_PAGE, AdwBin)

/* Also gives `window` the action win.zoom. */
void pw_flow_page_bind(PwFlowPage *self, PwSession *session, GActionMap *window);
