/* A steady step allocates nothing, and the window's record of the past is bounded. */
#include "sim/reel.h"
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

static void timeline_is_bounded(void) {
    const PwCase c =
        test_case("mesh.axial=4 mesh.radial=1 inlet.period=0.03 coupling.scheme=monolithic");
    g_autoptr(PwReel) reel = pw_reel_new(&c, NULL, NULL);
    const PwTimeline *timeline = &reel->stage->timeline;
    g_assert_true(pw_reel_advance(reel, 10));
    g_assert_cmpint(timeline->frames->len, ==, PW_TIMELINE_FRAMES);
    assert_between(timeline->samples->len, PW_TIMELINE_FRAMES, PW_TIMELINE_SAMPLES);
    g_assert_cmpint(pw_timeline_newest(timeline)->step, ==, 10000);
}

static void large_frames_are_kept_fewer(void) {
    const PwCase c = test_case("model=benchmark mesh.axial=120 mesh.radial=12 coupling.scheme=lc "
                               "coupling.alpha=0.02");
    g_autoptr(PwReel) reel = pw_reel_new(&c, NULL, NULL);
    g_assert_true(pw_reel_advance(reel, 0.15));
    assert_between(reel->stage->timeline.frames->len, 20, 149);
    assert_between((double)reel->stage->timeline.bytes, 0.9 * PW_TIMELINE_BYTES, PW_TIMELINE_BYTES);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
#ifdef COUNTING
    TEST(steady_steps_allocate_nothing);
#endif
    TEST(timeline_is_bounded);
    TEST(large_frames_are_kept_fewer);
    return g_test_run();
}
