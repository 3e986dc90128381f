#include "coupling/theory/theory.h"

/* The cubic has a root below −1 when χ(−1) > 0, that is when
 *
 *     m_a > k (2 − α) Δt²/(4α) + (2 (1 − α)/α + 1) m.
 *
 * Solved for α, this is Proposition 1 at half the step. */
double pw_proposition_2(const PwRing *ring, double dt) {
    return pw_proposition_1(ring, dt / 2);
}
