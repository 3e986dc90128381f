/* Draws a solid with OpenGL 3.2 or OpenGL ES 3.0. Every call needs the same context to be current.
 */
#pragma once

#include "render/vessel/solid.h"

typedef struct PwSolidGl PwSolidGl;

PwSolidGl *pw_solid_gl_new(GError **error);
void pw_solid_gl_free(PwSolidGl *gl);

/* Fills the bound framebuffer's viewport with the solid's area: smoothed, unless the driver refuses
 * to multisample or the picture is `moving` in software. It fails if the driver refuses a plain
 * framebuffer too. */
bool pw_solid_gl_draw(PwSolidGl *gl, const PwSolid *solid, bool moving, GError **error);
