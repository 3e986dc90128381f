/* A steady step allocates nothing. */
#include "support/check.h"

#include <stdlib.h>

/* These stand in for the C library's, in GLib and KLU too. A sanitizer has its own. */
#if defined(__GLIBC__) && !defined(TEST_SANITIZED)
#define COUNTING 1
void *libc_malloc(size_t size) __asm__("__libc_malloc");
void *libc_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *libc_realloc(void *block, size_t size) __asm__("__libc_realloc");
static volatile long allocations;

void *malloc(size_t size) {
    allocations++;
    return libc_malloc(size);
}

void *calloc(size_t nmemb, size_t size) {
    allocations++;
    return libc_calloc(nmemb, size);
}

void *realloc(void *ptr, size_t size) {
    allocations++;
    return libc_realloc(ptr, size);
}

static void steady_steps_allocate_nothing(void) {
    static const char *const variants[] = {"",
                                           "coupling.criterion=residual",
                                           "coupling.rule=optimal",
                                           "coupling.rule=mr",
                                           "coupling.rule=aitken",
                                           "coupling.rule=iqn-ils",
                                           "coupling.scheme=lc coupling.alpha=0.05",
                                           "coupling.scheme=monolithic",
                                           "model=linear",
                                           "model=benchmark",
                                           "mesh.axial=60 mesh.radial=6 mesh.wall=4"};
    for (gsize k = 0; k < G_N_ELEMENTS(variants); k++) {
        const PwCase c = test_case("inlet.period=0.03 %s", variants[k]);
        const long at_first = allocations;
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        test_advance(sim, 1);
        const long before = allocations;
        g_assert_cmpint(before, >, at_first);
        test_advance(sim, 60);
        g_assert_cmpint(allocations, ==, before);
    }
}
#endif

int main(int argc, char **argv) {
    test_init(&argc, &argv);
#ifdef COUNTING
    TEST(steady_steps_allocate_nothing);
#endif
    return g_test_run();
}
