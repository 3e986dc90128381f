/* The glossary: the schemes, then every symbol and mark. */
#pragma once

#include <gtk/gtk.h>

void pw_glossary_show(GtkWindow *parent);
