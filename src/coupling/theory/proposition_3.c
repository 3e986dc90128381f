#include "coupling/theory/theory.h"

/* Jury's conditions hold for every Δt when α < 2m/(m + m_a), which is where the limit of
 * Proposition 2 goes as Δt → 0. */
double pw_proposition_3(const PwRing *ring) {
    return 2 * ring->mass / (ring->mass + ring->added_mass);
}
