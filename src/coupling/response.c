#include "coupling/response.h"

#include "coupling/sweep.h"

enum { MAX_DIRECTIONS = 32 };

struct PwResponse {
    PwProblem *problem;
    double accuracy;
    int count;
    double *base;       /* S(wⁿ) − Xⁿ */
    double *directions; /* orthonormal, each as long as w, and room for a candidate */
    double *answers;    /* the linear part of S for each direction, each as long as X */
};

PwResponse *pw_response_new(PwProblem *problem) {
    PwResponse *response = g_new0(PwResponse, 1);
    response->problem = problem;
    response->base = g_new(double, problem->at.size);
    response->directions =
        g_new(double, (gsize)(MAX_DIRECTIONS + 1) * (gsize)problem->at.interface);
    response->answers = g_new(double, (gsize)MAX_DIRECTIONS *(gsize)problem->at.size);
    return response;
}

void pw_response_free(PwResponse *response) {
    if (response == NULL)
        return;
    g_free(response->base);
    g_free(response->directions);
    g_free(response->answers);
    g_free(response);
}

void pw_response_begin(PwResponse *response, const double *residual, double accuracy) {
    response->accuracy = accuracy;
    response->count = 0;
    pw_sweep(response->problem, residual, NULL, response->base);
}

/* Finds dw's coordinates, sweeping one more direction if it has to. False if there is no room. */
static bool cover(PwResponse *response, const double *dw, double *coordinates) {
    const PwLayout *at = &response->problem->at;
    const int n = at->interface, count = response->count;
    double *rest = response->directions + (ptrdiff_t)count * n;
    pw_copy(n, dw, rest);
    const double negligible = response->accuracy * pw_norm(n, dw);
    if (pw_orthogonalise(n, count, response->directions, rest, coordinates) <= negligible)
        return true;
    /* What is left is small, so one pass has not made it orthogonal. */
    const double length = pw_orthogonalise(n, count, response->directions, rest, coordinates);
    if (count == MIN(MAX_DIRECTIONS, n) || !(length > 1e-290))
        return false;
    pw_scale(n, 1 / length, rest);
    pw_sweep(response->problem, NULL, rest, response->answers + (ptrdiff_t)count * at->size);
    coordinates[response->count++] = length;
    return true;
}

void pw_response_sweep(PwResponse *response, const double *dw, double *out) {
    const int size = response->problem->at.size;
    double coordinates[MAX_DIRECTIONS] = {0};
    if (response->accuracy > 0 && cover(response, dw, coordinates)) {
        pw_add_combination(size, response->count, coordinates, response->answers, response->base,
                           out);
    } else {
        pw_sweep(response->problem, NULL, dw, out);
        pw_axpy(size, 1, response->base, out);
    }
}
