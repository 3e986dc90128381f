/* The desktop's list of recent files, as far as they are ours. */
#pragma once

#include <gtk/gtk.h>

void pw_recent_add(const char *path);

/* A menu that keeps itself up to date. Its items activate file.open-uri. */
GMenuModel *pw_recent_menu_new(void);
