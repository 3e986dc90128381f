#include "coupling/theory/theory.h"

#include <math.h>

bool pw_jury_stable(const PwCubic *cubic) {
    const double *a = cubic->a;
    return pw_cubic_value(cubic, 1) > 0 && pw_cubic_value(cubic, -1) < 0 && a[3] > fabs(a[0]) &&
           fabs(a[0] * a[0] - a[3] * a[3]) > fabs(a[0] * a[2] - a[1] * a[3]);
}
