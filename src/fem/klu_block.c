#include "fem/klu_block.h"

#include "config.h"
#include "fem/vector.h"

#if PW_KLU_IN_FOLDER
#include <suitesparse/klu.h>
#else
#include <klu.h>
#endif
#include <math.h>

/* KLU takes columns and we store rows, so it factors the transpose. */
struct PwKlu {
    const PwSparse *a;
    int n;
    int *start, *index;
    double *value;
    klu_common common;
    klu_symbolic *symbolic;
    klu_numeric *numeric;
};

PwKlu *pw_klu_new(const PwSparse *a, int n) {
    PwKlu *klu = g_new(PwKlu, 1);
    *klu = (PwKlu){.a = a,
                   .n = n,
                   .start = g_new0(int, (gsize)(n + 1)),
                   .index = g_new(int, (gsize)a->entries),
                   .value = g_new(double, (gsize)a->entries)};
    int count = 0;
    for (int i = 0; i < n; i++) {
        for (int k = a->start[i]; k < a->start[i + 1] && a->column[k] < n; k++)
            klu->index[count++] = a->column[k];
        klu->start[i + 1] = count;
    }
    klu_defaults(&klu->common);
    klu->common.btf = 0;    /* a mesh's matrix has no block triangular form to find */
    klu->common.tol = 1e-6; /* keeps to the diagonal, and so to the ordering's low fill */
    klu->symbolic = klu_analyze(n, klu->start, klu->index, &klu->common);
    return klu;
}

void pw_klu_free(PwKlu *klu) {
    if (klu == NULL)
        return;
    klu_free_numeric(&klu->numeric, &klu->common);
    klu_free_symbolic(&klu->symbolic, &klu->common);
    g_free(klu->start);
    g_free(klu->index);
    g_free(klu->value);
    g_free(klu);
}

/* False if a value is not finite, which KLU would accept. */
static bool gather(PwKlu *klu) {
    for (int i = 0; i < klu->n; i++)
        pw_copy(klu->start[i + 1] - klu->start[i], klu->a->value + klu->a->start[i],
                klu->value + klu->start[i]);
    return isfinite(pw_norm(klu->start[klu->n], klu->value));
}

bool pw_klu_factor(PwKlu *klu) {
    klu_free_numeric(&klu->numeric, &klu->common);
    if (gather(klu))
        klu->numeric = klu_factor(klu->start, klu->index, klu->value, klu->symbolic, &klu->common);
    return klu->numeric != NULL;
}

void pw_klu_solve(PwKlu *klu, double *x) {
    klu_tsolve(klu->symbolic, klu->numeric, klu->n, 1, x, &klu->common);
}
