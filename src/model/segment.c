#include "model/segment.h"

#include <math.h>

double pw_segment_stiffness(const PwSegment *segment, double from, double to) {
    const double inside = fmin(to, segment->centre + segment->extent / 2) -
                          fmax(from, segment->centre - segment->extent / 2);
    return 1 + (segment->stiffness - 1) * fmax(inside, 0) / (to - from);
}
