/* How a table's lines are cut into cells, and where its rows begin. */
#pragma once

#include "io/waveform/cells.h"

typedef struct {
    const char *text;
    int number; /* from 1 */
} PwLine;

typedef struct {
    char separator; /* as for pw_split_cells() */
    int width;      /* the usual number of cells; 0 if no line has numbers */
    bool numeric[PW_MAX_COLUMNS + 1];
    guint first; /* the index of the first row among the lines */
} PwLayout;

/* `lines` is of PwLine, with comments but no empty rows. */
PwLayout pw_find_layout(const GArray *lines);
