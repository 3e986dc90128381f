#include "coupling/theory.h"

#include <glib.h>
#include <math.h>

/* μᵢ = L/(iπ tanh(iπR/L)) are the eigenvalues of the added-mass operator. */
PwRing pw_ring(const PwPhysics *physics, int mode) {
    const double wavenumber = mode * G_PI / physics->length;
    const double mu = 1 / (wavenumber * tanh(wavenumber * physics->radius));
    return (PwRing){.mass = physics->wall_density * physics->thickness,
                    .stiffness = physics->beta * physics->thickness,
                    .added_mass = physics->fluid_density * mu};
}
