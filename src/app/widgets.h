/* Small things that several widgets need. */
#pragma once

#include "render/plot/pen.h"

#include <adwaita.h>

/* Light or dark as the application is, with type a little smaller than the widget's own. */
PwTheme pw_widget_theme(GtkWidget *widget);

PwRect pw_widget_box(GtkWidget *widget);

/* Visits every widget below `parent`. */
void pw_widget_for_each(GtkWidget *parent, void (*visit)(GtkWidget *widget, void *data),
                        void *data);

/* For screen readers. */
void pw_widget_name(void *widget, const char *name);

void pw_widget_set_class(void *widget, const char *name, bool set);

typedef enum {
    PW_HIDDEN_BY_PRESENTATION = 1 << 0,
    PW_HIDDEN_BY_LESSON = 1 << 1,
    PW_HIDDEN_BY_OWNER = 1 << 2,
} PwHiddenBy;

/* The widget is visible while there is no reason left to hide it. */
void pw_widget_hide(GtkWidget *widget, PwHiddenBy reason, bool hide);

/* Calls `commit(data)` on Enter, and when the focus leaves the entry. */
void pw_entry_on_commit(GtkWidget *entry, GCallback commit, void *data);

/* Marks an entry as wrong and gives the reason in `label`, or clears both if `reason` is NULL. */
void pw_entry_show_error(GtkWidget *entry, GtkLabel *label, const char *reason);

/* For a widget that lays its own children out. */
void pw_widget_allocate(GtkWidget *child, PwRect box);
void pw_widget_drop_children(GtkWidget *parent);

/* Adds an item whose label is a user's text, cut to one line. It takes a floating `target`. */
void pw_menu_append_text(GMenu *menu, const char *text, const char *action, GVariant *target);

void pw_action_enable(void *map, const char *name, bool enabled);
