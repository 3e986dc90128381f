#include "coupling/theory/theory.h"

/* An iteration multiplies a mode's error by 1 − α (1 + m_a/(m + kΔt²)), which must stay above −1:
 *
 *     α < 2 (m + kΔt²)/(m + kΔt² + m_a) */
double pw_proposition_1(const PwRing *ring, double dt) {
    const double wall = ring->mass + ring->stiffness * dt * dt;
    return 2 * wall / (wall + ring->added_mass);
}
