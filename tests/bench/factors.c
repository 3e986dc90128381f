/* Our factorisation of the moving fluid's matrix beside SuiteSparse's two, all on one core. Each
 * has its pattern analysed beforehand, and the settings that suit this matrix best. */
#include "base/threads/cores.h"
#include "bench/timing.h"
#include "config.h"
#include "fem/frontal.h"

#if PW_KLU_IN_FOLDER
#include <suitesparse/klu.h>
#include <suitesparse/umfpack.h>
#else
#include <klu.h>
#include <umfpack.h>
#endif

/* SuiteSparse takes columns and we store rows, so it factors the transpose and solves with that. */
typedef struct {
    PwSparse *a;
    PwFrontal *frontal;
    klu_common common;
    klu_symbolic *klu_pattern;
    klu_numeric *klu;
    double control[UMFPACK_CONTROL];
    void *umfpack_pattern, *umfpack;
} Solvers;

static void frontal_factor(Solvers *s) {
    g_assert_true(pw_frontal_factor(s->frontal));
}

static void frontal_solve(Solvers *s, const double *b, double *x) {
    pw_copy(s->a->size, b, x);
    pw_frontal_solve(s->frontal, x);
}

static void klu_factor_again(Solvers *s) {
    g_assert_true(
        klu_refactor(s->a->start, s->a->column, s->a->value, s->klu_pattern, s->klu, &s->common));
}

static void klu_solve_rows(Solvers *s, const double *b, double *x) {
    pw_copy(s->a->size, b, x);
    klu_tsolve(s->klu_pattern, s->klu, s->a->size, 1, x, &s->common);
}

static void umfpack_factor(Solvers *s) {
    umfpack_di_free_numeric(&s->umfpack);
    g_assert_cmpint(umfpack_di_numeric(s->a->start, s->a->column, s->a->value, s->umfpack_pattern,
                                       &s->umfpack, s->control, NULL),
                    ==, UMFPACK_OK);
}

static void umfpack_solve(Solvers *s, const double *b, double *x) {
    umfpack_di_solve(UMFPACK_At, s->a->start, s->a->column, s->a->value, x, b, s->umfpack,
                     s->control, NULL);
}

/* The block that a sweep factors. */
static PwSparse *inner_block(const PwSystem *fluid) {
    const PwSparse *a = fluid->matrix;
    PwSparse *block = pw_sparse_copy(a);
    block->size = fluid->size - fluid->interface;
    block->entries = 0;
    for (int i = 0; i < block->size; i++) {
        for (int k = a->start[i]; k < a->start[i + 1] && a->column[k] < block->size; k++) {
            block->column[block->entries] = a->column[k];
            block->value[block->entries++] = a->value[k];
        }
        block->start[i + 1] = block->entries;
    }
    return block;
}

static void report(Solvers *s, void (*factor)(Solvers *),
                   void (*solve)(Solvers *, const double *, double *)) {
    const int n = s->a->size, calls = 1 + 20000 / n;
    g_autofree double *exact = g_new(double, n), *b = g_new0(double, n), *x = g_new(double, n);
    for (int i = 0; i < n; i++)
        exact[i] = sin(i + 1.0);
    pw_sparse_multiply(s->a, 1, exact, b);
    Time factoring = NEVER, solving = NEVER;
    for (int repeat = 0; repeat < 5; repeat++) {
        Time start = now();
        for (int call = 0; call < calls; call++)
            factor(s);
        factoring = quicker(factoring, each_since(start, calls));
        start = now();
        for (int call = 0; call < calls; call++)
            solve(s, b, x);
        solving = quicker(solving, each_since(start, calls));
    }
    printf(" | %8.3f %7.3f %7.0e", factoring.wall, solving.wall, test_distance(n, x, exact));
}

static void measure(int refinement) {
    const PwCase c = test_case_from(refined(refinement), "coupling.scheme=monolithic");
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    test_advance(sim, 4);
    const PwSystem *fluid = &sim->coupler->problem->fluid->system;
    g_autoptr(PwSparse) a = inner_block(fluid);
    Solvers s = {.a = a, .frontal = pw_frontal_new(a, a->size, fluid->sites)};
    klu_defaults(&s.common);
    s.common.btf = 0;
    s.common.tol = 1e-6;
    s.klu_pattern = klu_analyze(a->size, a->start, a->column, &s.common);
    s.klu = klu_factor(a->start, a->column, a->value, s.klu_pattern, &s.common);
    umfpack_di_defaults(s.control);
    s.control[UMFPACK_STRATEGY] = UMFPACK_STRATEGY_SYMMETRIC;
    s.control[UMFPACK_SYM_PIVOT_TOLERANCE] = 1e-6;
    s.control[UMFPACK_IRSTEP] = 0;
    umfpack_di_symbolic(a->size, a->size, a->start, a->column, a->value, &s.umfpack_pattern,
                        s.control, NULL);

    printf("%4d %8d", refinement, a->size);
    report(&s, frontal_factor, frontal_solve);
    report(&s, klu_factor_again, klu_solve_rows);
    report(&s, umfpack_factor, umfpack_solve);
    printf("\n");

    pw_frontal_free(s.frontal);
    klu_free_numeric(&s.klu, &s.common);
    klu_free_symbolic(&s.klu_pattern, &s.common);
    umfpack_di_free_numeric(&s.umfpack);
    umfpack_di_free_symbolic(&s.umfpack_pattern);
}

int main(void) {
    pw_cores_occupy((int)g_get_num_processors());
    printf("Wall-clock milliseconds, and the error of a solution.\n");
    printf("%13s | %-24s | %-24s | %s\n%4s %8s", "", "Pulsewave", "KLU, with its old pivots",
           "UMFPACK", "mesh", "unknowns");
    for (int k = 0; k < 3; k++)
        printf(" | %8s %7s %7s", "factor", "solve", "error");
    printf("\n");
    for (int refinement = 1; refinement <= 8; refinement *= 2)
        measure(refinement);
    return 0;
}
