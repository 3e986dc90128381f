#include "render/plot/palette.h"

#include "render/words/glossary.h"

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
    PwPalette palette = {.name = "Pressure",
                         .unit = {"dyn/cm²", 1},
                         .help = pw_meaning(PW_TERM_PRESSURE),
                         .span = {-scales->pressure, scales->pressure}};
    if (field == PW_FIELD_SPEED)
        palette = (PwPalette){.name = "Speed",
                              .unit = {"cm/s", 1},
                              .help = "How fast the fluid moves.",
                              .span = {0, scales->speed}};
    else if (field == PW_FIELD_DISPLACEMENT)
        palette =
            (PwPalette){.name = "Radial displ.",
                        .unit = {"cm", 1},
                        .help = "How far the wall has moved: red is outwards, and blue inwards.",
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

void pw_palette_label_pressure(PwPalette *palette, const PwCase *c) {
    palette->unit = pw_pressure_unit(c);
    palette->zero = c->physics.rest_pressure;
}

float pw_palette_place(const PwPalette *palette, double value) {
    const double place = (value - palette->span.min) / (palette->span.max - palette->span.min);
    return (float)CLAMP(place, -1e4, 1e4);
}

void pw_palette_fill(const PwPalette *palette, const PwPen *pen, PwRect bar) {
    cairo_pattern_t *gradient = bar.width > bar.height && bar.height > 1
                                    ? cairo_pattern_create_linear(bar.x, 0, bar.x + bar.width, 0)
                                    : cairo_pattern_create_linear(0, bar.y + bar.height, 0, bar.y);
    for (int k = 0; k < PW_PALETTE_SIZE; k++)
        cairo_pattern_add_color_stop_rgb(gradient, k / (PW_PALETTE_SIZE - 1.0),
                                         palette->rgba[k][0] / 255.0, palette->rgba[k][1] / 255.0,
                                         palette->rgba[k][2] / 255.0);
    cairo_set_source(pen->cr, gradient);
    cairo_rectangle(pen->cr, bar.x, bar.y, bar.width, bar.height);
    cairo_fill(pen->cr);
    cairo_pattern_destroy(gradient);
}

PwAxis pw_palette_axis(const PwPalette *palette) {
    return (PwAxis){.span = {(palette->zero + palette->span.min) / palette->unit.size,
                             (palette->zero + palette->span.max) / palette->unit.size}};
}

void pw_palette_draw(const PwPalette *palette, const PwPen *pen, PwRect area) {
    const double em = pen->theme.em;
    const PwRect bar = {round(area.x + area.width + em), round(area.y + 3.2 * em), round(0.9 * em),
                        fmax(round(area.height - 3.7 * em), 1)};
    const PwAxis axis = pw_palette_axis(palette);
    g_autofree char *unit = pw_axis_unit(&axis, palette->unit.name),
                    *label = g_strjoin("\n", palette->name, unit, NULL);
    pw_pen_text(pen, PW_INK_TEXT, bar.x, area.y, PW_TOP_LEFT, label);
    pw_pen_explain(pen, (PwRect){bar.x, area.y, 5.5 * em, area.height}, palette->help);
    pw_palette_fill(palette, pen, bar);

    if (axis.span.max - axis.span.min <= 1e-9 * fabs(axis.span.max))
        return; /* the range is lost in the pressure at rest */
    const PwTicks ticks = pw_axis_ticks(&axis, fmin(bar.height / (1.5 * em), 9));
    for (int k = 0; k < ticks.count; k++) {
        const double y = bar.y + (bar.height - 1) * (1 - pw_axis_share(&axis, ticks.value[k]));
        pw_pen_rule(pen, PW_INK_MUTED, bar.x + bar.width, y, bar.x + bar.width + 0.2 * em, y);
        pw_pen_text(pen, PW_INK_MUTED, bar.x + bar.width + 0.45 * em, y, PW_LEFT,
                    ticks.label[k].text);
    }
}
