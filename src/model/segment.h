/* A stretch of the vessel that is narrowed, widened or stiffened. */
#pragma once

#include <stdbool.h>

typedef struct {
    double centre, extent;   /* shares of the length */
    double width, stiffness; /* factors on the radius at its centre, and on the wall's moduli */
} PwSegment;

/* False if both factors are 1, which leaves the vessel uniform. */
static inline bool pw_segment_acts(const PwSegment *segment) {
    return segment->width != 1 || segment->stiffness != 1;
}

/* The factor on the moduli of a wall cell that lies between these shares of the length. */
double pw_segment_stiffness(const PwSegment *segment, double from, double to);
