/* The largest eigenvalues of a linear map whose spectrum is real, by Arnoldi's iteration. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    int size;
    void (*apply)(const double *x, double *image, void *data);
    void *data;
    const gint *cancel; /* atomic, or NULL: the search is given up once it is not 0 */
} PwOperator;

/* Finds `count` ≤ size eigenvalues, in descending order, and unless `vectors` is NULL their
 * eigenvectors, one after another. False if it was cancelled or an image was not finite. */
bool pw_largest_eigenpairs(const PwOperator *map, int count, double *values, double *vectors);
