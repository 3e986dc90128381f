/* The tracers in a scene: each a speck with a fading trail. */
#pragma once

#include "render/scene/scene.h"

/* Adds the strokes for a subject that has `traced`. */
void pw_scene_add_specks(PwScene *scene, const PwSubject *subject, const PwTheme *theme);
