#include "render/plot/palette.h"

#include <math.h>

enum { ANCHORS = 7 };

/* Lightness falls steadily away from zero, so the order survives greyscale and colour blindness. */
static const guint8 DIVERGING[ANCHORS][3] = {{16, 52, 116},   {44, 118, 186},  {142, 192, 226},
                                             {246, 245, 243}, {246, 166, 126}, {208, 72, 56},
                                             {118, 8, 34}};
static const guint8 SEQUENTIAL[ANCHORS][3] = {{252, 251, 226}, {206, 234, 170}, {128, 204, 168},
                                              {58, 166, 180},  {38, 116, 170},  {44, 64, 142},
                                              {24, 22, 84}};

PwPalette pw_palette(PwField field, const PwScales *scales) {
    PwPalette palette = {.label = "Pressure\ndyn/cm²",
                         .span = {-scales->pressure, scales->pressure}};
    if (field == PW_FIELD_SPEED)
        palette = (PwPalette){.label = "Speed\ncm/s", .span = {0, scales->speed}};
    else if (field == PW_FIELD_DISPLACEMENT)
        palette = (PwPalette){.label = "Radial displ.\ncm",
                              .span = {-scales->displacement, scales->displacement}};
    const guint8(*anchors)[3] = field == PW_FIELD_SPEED ? SEQUENTIAL : DIVERGING;
    for (int k = 0; k < PW_PALETTE_SIZE; k++) {
        const double place = (ANCHORS - 1.0) * k / (PW_PALETTE_SIZE - 1);
        const int left = MIN((int)place, ANCHORS - 2);
        for (int c = 0; c < 3; c++)
            palette.rgba[k][c] = (guint8)lround(
                anchors[left][c] + (place - left) * (anchors[left + 1][c] - anchors[left][c]));
        palette.rgba[k][3] = 255;
    }
    return palette;
}

float pw_palette_place(const PwPalette *palette, double value) {
    const double place = (value - palette->span.min) / (palette->span.max - palette->span.min);
    return (float)CLAMP(place, -1e4, 1e4);
}
