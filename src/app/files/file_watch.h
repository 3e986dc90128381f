/* Tells when a file has been written or replaced, once the writing has paused. */
#pragma once

#include <gio/gio.h>

typedef struct PwFileWatch PwFileWatch;

/* It follows a link. Where the system cannot watch, `changed` is never called. */
PwFileWatch *pw_file_watch_new(const char *path, void (*changed)(void *data), void *data);
void pw_file_watch_free(PwFileWatch *watch);
