#include "coupling/theory/theory.h"

#include <math.h>

/* The proof of Proposition 3 prints a₁ with a leading 2; the cubic of Proposition 2 has the 3. */
PwCubic pw_characteristic_cubic(const PwRing *ring, double dt, double alpha) {
    const double m = ring->mass, k = ring->stiffness * dt * dt, added = alpha * ring->added_mass;
    return (PwCubic){{added - (1 - alpha) * m, (3 - 2 * alpha) * m - 2 * added,
                      added - (1 - alpha) * k - (3 - alpha) * m, m + k}};
}

double pw_cubic_value(const PwCubic *cubic, double y) {
    return ((cubic->a[3] * y + cubic->a[2]) * y + cubic->a[1]) * y + cubic->a[0];
}

/* Bisects between Cauchy's bounds, which no root exceeds. */
static double real_root(const PwCubic *cubic) {
    const double *a = cubic->a;
    double high = 1 + fmax(fabs(a[0]), fmax(fabs(a[1]), fabs(a[2]))) / a[3], low = -high;
    for (int i = 0; i < 200; i++) {
        const double middle = 0.5 * (low + high);
        if (pw_cubic_value(cubic, middle) < 0)
            low = middle;
        else
            high = middle;
    }
    return high;
}

void pw_cubic_roots(const PwCubic *cubic, double complex roots[3]) {
    const double *a = cubic->a, y = real_root(cubic);
    /* What is left is y² − sum·y + product. Dividing by a large root keeps the digits that
     * subtracting it would lose. */
    const bool large = fabs(y) > 1;
    const double product = large ? -a[0] / (a[3] * y) : a[1] / a[3] + y * (a[2] / a[3] + y);
    const double sum = large ? (a[1] / a[3] - product) / y : -a[2] / a[3] - y;
    const double complex spread = csqrt(0.25 * sum * sum - product);
    roots[0] = y;
    roots[1] = 0.5 * sum + spread;
    roots[2] = 0.5 * sum - spread;
}
