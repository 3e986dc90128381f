/* The files of data/, which are compiled into the program. */
#pragma once

#include <gio/gio.h>

/* Any thread may ask. Paths begin with "/data/". */
GResource *pw_data(void);
