/* Draws a scene with OpenGL 3.2 or OpenGL ES 3.0. Every call needs the same context to be current.
 */
#pragma once

#include "render/scene/scene.h"

/* Builds shaders/NAME.vert and NAME.frag, with the attributes at the places they have in their
 * list, which ends in NULL. Returns 0 on failure. */
unsigned pw_gl_program(const char *name, const char *const *attributes, GError **error);

typedef struct PwSceneGl PwSceneGl;

PwSceneGl *pw_scene_gl_new(GError **error);
void pw_scene_gl_free(PwSceneGl *gl);

/* Fills the bound framebuffer's viewport, which shows the part `window` of the scene's plane at
 * `scale` device pixels to one of its own. */
void pw_scene_gl_draw(PwSceneGl *gl, const PwScene *scene, PwRect window, int scale);

/* Whether the current context draws on the processor, for want of a graphics card. */
bool pw_gl_is_software(void);
