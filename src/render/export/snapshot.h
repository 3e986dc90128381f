/* A view state as one picture: its settings above the panels on show. It needs
 * no display, and the window, the command line and recordings all use it. */
#pragma once

#include "render/export/image.h"
#include "view/view_state.h"

enum { PW_SNAPSHOT_MIN_SIDE = 200, PW_SNAPSHOT_MAX_SIDE = 8192 };

typedef struct {
    int width, height; /* pixels. The layout is scaled to fill them, so nothing is ever cropped */
    bool dark;
} PwSnapshotStyle;

bool pw_snapshot_style_check(const PwSnapshotStyle *style, GError **error);

PwImage *pw_snapshot_draw(const PwViewState *view_state, const PwSnapshotStyle *style);

/* The case that the picture shows: the frame's settings, with the view and the probe as they are.
 */
PwCase pw_snapshot_case(const PwViewState *view_state);

/* A PNG with the case inside. */
GByteArray *pw_snapshot_encode(PwImage *image, const PwCase *c, GError **error);
bool pw_snapshot_save(PwImage *image, const PwCase *c, const char *path, GError **error);
