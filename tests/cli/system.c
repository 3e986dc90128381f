/* The program as a process among others: its threads, its signals and its children. */
#include "support/check.h"
#include "support/program.h"

#include <signal.h>

/* They are counted once a row has come through the pipe. */
static int threads_named(const char *name, const char *before, const char *arguments) {
    g_autofree char *count =
        shell_ok("rm -f rows; mkfifo rows; %s pulsewave %s >rows & { read -r header; read -r row; "
                 "cat /proc/$!/task/*/comm; kill $!; } <rows | grep -c '^%s$'; wait",
                 before, arguments, name);
    return (int)g_ascii_strtoll(count, NULL, 10);
}

static void threads_follow_the_affinity_and_jobs(void) {
    static const char one_core[] = "taskset -c $(taskset -cp $$ | sed 's/.*[ ,-]//')";
    static const char sweep[] = "sweep demo --set mesh.axial=4 --vary time.end=0.001,1e3,1e3";
    static const char run[] =
        "run --set mesh.axial=100 --set mesh.radial=14 --set coupling.scheme=rn --set time.end=1e3";
    g_assert_cmpint(threads_named("batch", one_core, sweep), ==, 1);
    g_autofree char *bounded_sweep = g_strconcat(sweep, " --jobs 1", NULL);
    g_assert_cmpint(threads_named("batch", "", bounded_sweep), ==, 1);
    g_assert_cmpint(threads_named("half", one_core, run), ==, 0);
    g_auto(Output) none = shell("pulsewave limits --jobs 0");
    g_assert_cmpint(none.status, ==, 2);
    assert_contains(none.err, "--jobs 0");
}

/* A shell ignores SIGINT in its background jobs. */
static void ignored_interrupt_stays_ignored(void) {
    g_autofree char *rows = shell_ok(
        "rm -f rows; mkfifo rows; pulsewave run demo --set time.end=1 --set mesh.axial=4 >rows & "
        "{ read -r header; kill -INT $!; wc -l; } <rows; wait $!");
    g_assert_cmpstr(rows, ==, "1000\n");
}

/* The stand-in for ffmpeg has no libx264, and never finishes. */
static void ffmpeg_gets_a_quality_and_ends_with_the_recording(void) {
    test_write(
        test_scratch("ffmpeg"),
        "#!/bin/sh\n[ \"$2\" != -encoders ] || exit 0\n"
        "echo \"$@\" >../arguments; : >animation.mp4; echo $$ >../started; exec sleep 600\n");
    g_auto(Output) output =
        shell("chmod +x ffmpeg; mkfifo started; PATH=$PWD:$PATH pulsewave record --size 320x200 "
              "--set time.end=1e-3 --out film & "
              "read -r child <started; kill $!; wait $!; status=$?; "
              "kill $child 2>/dev/null && echo alive; ls film; cat arguments; exit $status");
    g_assert_cmpint(output.status, ==, 128 + SIGTERM);
    g_assert_null(strstr(output.out, "alive"));
    g_assert_true(g_str_has_prefix(output.out, "frame_00000.png"));
    assert_contains(output.out, "mpeg4 -q:v 2");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(threads_follow_the_affinity_and_jobs);
    TEST(ignored_interrupt_stays_ignored);
    TEST(ffmpeg_gets_a_quality_and_ends_with_the_recording);
    return g_test_run();
}
