/* The bar above the page: what the colours show, and the menus Vessel, Panels and View. */
#pragma once

#include "app/session.h"

#define PW_TYPE_PAGE_TOOLS (pw_page_tools_get_type())
G_DECLARE_FINAL_TYPE(PwPageTools, pw_page_tools, PW, PAGE_TOOLS, AdwBin)

void pw_page_tools_bind(PwPageTools *self, PwSession *session);
