/* Colours and type size. The line colours stay apart under the common colour deficiencies. */
#pragma once

#include <stdbool.h>

typedef struct {
    float red, green, blue, alpha;
} PwColour;

typedef enum {
    PW_INK_TEXT,
    PW_INK_MUTED,
    PW_INK_GRID,
    PW_INK_GHOST,
    PW_INK_BACKGROUND,
    PW_INK_WALL,
    PW_INK_FLUID, /* where it shows no field */
    PW_INK_EDGE,  /* thin lines on the fluid, which is light in both themes */
    PW_INK_BLUE,
    PW_INK_ORANGE,
    PW_INK_GREEN,
    PW_INK_PURPLE,
    PW_INK_RED,
    PW_INK_BROWN, /* these three are no built-in scheme's */
    PW_INK_PINK,
    PW_INK_OLIVE,
    PW_INKS,
} PwInk;

typedef struct {
    bool dark;
    double em; /* the type size in pixels; all spacing follows it */
} PwTheme;

PwColour pw_theme_colour(const PwTheme *theme, PwInk ink);
