/* The fluid and the wall as VTK XML unstructured grids, with x = z and y = r. */
#pragma once

#include "model/fields.h"

/* `moved` puts the points where the wall has taken them; otherwise they are at rest. */
GString *pw_vtu_fluid(const PwFields *fields, bool moved);
GString *pw_vtu_wall(const PwFields *fields, bool moved);
