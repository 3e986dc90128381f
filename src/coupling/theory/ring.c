#include "coupling/theory/theory.h"

#include <glib.h>
#include <math.h>

/* I₁(x)/I₀(x), by its continued fraction, or far out by its asymptotic series. */
static double bessel_ratio(double x) {
    if (x > 1e4)
        return 1 - (0.5 + (0.125 + 0.125 / x) / x) / x;
    double ratio = 0;
    for (int n = 20 + (int)sqrt(40 * x); n > 0; n--)
        ratio = x / (2 * n + x * ratio);
    return ratio;
}

/* The eigenvalues of the added-mass operator are μᵢ = 1/(κ tanh κR) in the plane, and
 * I₀(κR)/(κ I₁(κR)) in the tube, with κ = iπ/L. A flow inlet is closed to the wall's own
 * motion, which makes it κ = (i − 1/2)π/L. */
PwRing pw_ring(const PwPhysics *physics, int mode) {
    const double half_waves = mode - (physics->inlet.quantity == PW_INLET_FLOW ? 0.5 : 0);
    const double kappa = half_waves * G_PI / physics->length, x = kappa * physics->radius;
    const double mu =
        1 / (kappa * (physics->geometry == PW_GEOMETRY_TUBE ? bessel_ratio(x) : tanh(x)));
    return (PwRing){.mass = pw_ring_mass(physics),
                    .stiffness = pw_ring_stiffness(physics),
                    .added_mass = physics->fluid_density * mu};
}
