/* The paper's analysis carried over to second order in time. This is our extension, not theirs. */
#include "coupling/theory/theory.h"
#include "model/time_difference.h"

#include <lapacke.h>
#include <math.h>

enum { DEGREE = 5 };

/* An iteration sees the step h alone. */
double pw_sc_closed_form(const PwRing *ring, double dt, int order) {
    return pw_proposition_1(ring, pw_time_difference(dt, order).h);
}

/* A sawtooth sees what it would at first order with twice its own h for Δt. */
double pw_lc_closed_form(const PwRing *ring, double dt, int order) {
    return pw_proposition_2(ring, 2 * pw_sawtooth_difference(dt, order).h);
}

/* (z − 1 + α)(m δ² + kΔt² z⁴) + α m_a δ², with δ = (3z² − 4z + 1)/2. */
static void quintic(const PwRing *ring, double dt, double alpha, double a[DEGREE + 1]) {
    static const double delta_squared[DEGREE] = {0.25, -2, 5.5, -6, 2.25};
    a[0] = 0;
    for (int k = 0; k < DEGREE; k++) {
        const double wall =
            ring->mass * delta_squared[k] + (k == DEGREE - 1 ? ring->stiffness * dt * dt : 0);
        a[k] += (alpha - 1) * wall + alpha * ring->added_mass * delta_squared[k];
        a[k + 1] = wall;
    }
}

/* Its roots are the eigenvalues of its companion matrix. */
static int quintic_roots(const double a[DEGREE + 1], double complex roots[DEGREE]) {
    double companion[DEGREE][DEGREE] = {{0}}, real[DEGREE], imaginary[DEGREE];
    for (int k = 0; k < DEGREE; k++) {
        companion[DEGREE - 1][k] = -a[k] / a[DEGREE];
        if (k > 0)
            companion[k - 1][k] = 1;
    }
    if (LAPACKE_dgeev(LAPACK_COL_MAJOR, 'N', 'N', DEGREE, &companion[0][0], DEGREE, real, imaginary,
                      NULL, 1, NULL, 1) != 0)
        return 0;
    for (int k = 0; k < DEGREE; k++)
        roots[k] = real[k] + imaginary[k] * (double complex)I;
    return DEGREE;
}

PwRoots pw_lc_roots(const PwRing *ring, double dt, int order, double alpha) {
    PwRoots roots = {.count = 3};
    if (order == 2) {
        double a[DEGREE + 1];
        quintic(ring, dt, alpha, a);
        roots.count = quintic_roots(a, roots.root);
    } else {
        const PwCubic cubic = pw_characteristic_cubic(ring, dt, alpha);
        pw_cubic_roots(&cubic, roots.root);
    }
    return roots;
}

static double largest_modulus(const PwRoots *roots, double real_part_below) {
    double largest = 0;
    for (int i = 0; i < roots->count; i++)
        if (creal(roots->root[i]) < real_part_below)
            largest = fmax(largest, cabs(roots->root[i]));
    return largest;
}

double pw_roots_growth(PwRoots roots) {
    return largest_modulus(&roots, HUGE_VAL);
}

double pw_roots_sawtooth_growth(PwRoots roots) {
    return largest_modulus(&roots, 0);
}
