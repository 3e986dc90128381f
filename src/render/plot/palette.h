/* Colour maps, and which one shows which field. */
#pragma once

#include "study/stability_map.h"

enum { PW_PALETTE_SIZE = 255 }; /* odd, so that zero has an entry of its own */

typedef struct {
    const char *label; /* Pango markup, with the unit on a second line */
    PwSpan span;       /* the values at the palette's two ends */
    guint8 rgba[PW_PALETTE_SIZE][4];
} PwPalette;

/* Signed fields get blue to red around a neutral zero; speed goes from light to dark. */
PwPalette pw_palette(PwField field, const PwScales *scales);

/* A value's place in the palette: 0 to 1 within the span, and bounded outside it. */
float pw_palette_place(const PwPalette *palette, double value);
