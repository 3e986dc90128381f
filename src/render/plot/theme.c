#include "render/plot/theme.h"

#include <stdint.h>

/* 0xRRGGBB, light then dark. */
static const uint32_t INKS[PW_INKS][2] = {
    [PW_INK_TEXT] = {0x24252b, 0xf0f0f2},   [PW_INK_MUTED] = {0x62646c, 0xaeb0b8},
    [PW_INK_GRID] = {0xe2e3e7, 0x393a40},   [PW_INK_BACKGROUND] = {0xffffff, 0x1e1e1e},
    [PW_INK_WALL] = {0xcdbfae, 0x8d7f70},   [PW_INK_FLUID] = {0xeceff3, 0xcfd3d9},
    [PW_INK_EDGE] = {0x3a3b42, 0x3a3b42},   [PW_INK_BLUE] = {0x0a66b8, 0x62b0f5},
    [PW_INK_ORANGE] = {0xcf6a00, 0xf5a83c}, [PW_INK_GREEN] = {0x00865f, 0x48cfa0},
    [PW_INK_PURPLE] = {0x9a4a9e, 0xd99bdc}, [PW_INK_RED] = {0xc01c28, 0xff7b72},
    [PW_INK_BROWN] = {0x6b4a32, 0xcdb196},  [PW_INK_PINK] = {0xd6297f, 0xff86bd},
    [PW_INK_OLIVE] = {0x6f7d00, 0xc3d150},  [PW_INK_GHOST] = {0xb0b2ba, 0x6e7078},
};

PwColour pw_theme_colour(const PwTheme *theme, PwInk ink) {
    const uint32_t rgb = INKS[ink][theme->dark];
    return (PwColour){(float)(rgb >> 16) / 255, (float)(rgb >> 8 & 255) / 255,
                      (float)(rgb & 255) / 255, 1};
}
