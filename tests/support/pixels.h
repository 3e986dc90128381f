/* Questions about a picture. Boxes are in shares of its width and height. */
#pragma once

#include "render/export/image.h"
#include "render/plot/pen.h"

#define WHOLE ((PwRect){0, 0, 1, 1})

typedef bool (*PixelTest)(int red, int green, int blue);
bool is_red(int red, int green, int blue);
bool is_dark(int red, int green, int blue);

/* The share of a box's pixels that pass. */
double pixels_share(PwImage *image, PwRect box, PixelTest passes);
/* The mean difference of a colour channel, from 0 to 255, between pictures of one size. */
double pixels_difference(PwImage *a, PwImage *b);
PwImage *pixels_load(const char *path);
PwImage *pixels_scaled(PwImage *image, double factor);
