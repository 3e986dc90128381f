/* The values at a point of the picture. */
#pragma once

#include "playback/stage.h"

/* A few lines of plain text for a point of the drawn, mirrored channel; NULL outside it. */
char *pw_readout(const PwStage *stage, PwVec2 point);
