/* Colour maps, and which one shows which field. */
#pragma once

#include "render/plot/axis.h"
#include "render/plot/pen.h"
#include "render/words/units.h"
#include "study/stability_map.h"

enum { PW_PALETTE_SIZE = 255 }; /* odd, so that zero has an entry of its own */

typedef struct {
    const char *name;
    PwUnit unit;
    double zero;      /* what the bar adds to a value, before it takes the unit */
    const char *help; /* plain */
    PwSpan span;      /* the values at the palette's two ends */
    guint8 rgba[PW_PALETTE_SIZE][4];
} PwPalette;

/* Signed fields get blue to red around a neutral zero; speed goes from light to dark. */
PwPalette pw_palette(PwField field, const PwScales *scales);

/* The colour at such a place, as an opaque pixel of cairo's. */
static inline guint32 pw_palette_pixel(const PwPalette *palette, double place) {
    const guint8 *rgba = palette->rgba[(int)(CLAMP(place, 0, 1) * (PW_PALETTE_SIZE - 1) + 0.5)];
    return 0xff000000U | (guint32)rgba[0] << 16 | (guint32)rgba[1] << 8 | rgba[2];
}

/* Fills a bar with the palette: upwards, or to the right if it is wider than high. */
void pw_palette_fill(const PwPalette *palette, const PwPen *pen, PwRect bar);

/* What its bar spans, in the unit of the labels. */
PwAxis pw_palette_axis(const PwPalette *palette);

/* A colour bar to the right of a picture's `area`. */
void pw_palette_draw(const PwPalette *palette, const PwPen *pen, PwRect area);

/* Has a palette of pressures labelled in the case's unit, about its pressure at rest. */
void pw_palette_label_pressure(PwPalette *palette, const PwCase *c);

/* A value's place in the palette: 0 to 1 within the span, and bounded outside it. */
float pw_palette_place(const PwPalette *palette, double value);
