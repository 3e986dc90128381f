/* Whether the user is in the middle of one movement: a drag, a roll of the wheel or a held key. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    bool moving; /* the latest event carried a movement on */
    bool edited; /* this movement has made an edit */
    guint key;   /* the one that is down, or 0 */
    GdkEventType last;
} PwDrags;

/* `drags` must live as long as `window` takes events. */
void pw_drags_watch(PwDrags *drags, GtkWidget *window);

/* Notes an edit, and says whether it carries on the one before. */
bool pw_drags_note_edit(PwDrags *drags);
