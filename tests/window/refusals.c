/* The tube in 3D under a driver that refuses framebuffers. */
#include "window/driver.h"

#include <epoxy/gl.h>

static PFNGLRENDERBUFFERSTORAGEMULTISAMPLEPROC real_storage;
static GLsizei fewest_refused;
static int refusals;

/* GTK itself never calls this. Epoxy looks the real one up through the same pointer. */
static void store(GLenum target, GLsizei samples, GLenum format, GLsizei width, GLsizei height) {
    if (samples >= fewest_refused) {
        refusals++;
        return;
    }
    epoxy_glRenderbufferStorageMultisample = real_storage;
    glRenderbufferStorageMultisample(target, samples, format, width, height);
    real_storage = epoxy_glRenderbufferStorageMultisample;
    epoxy_glRenderbufferStorageMultisample = store;
}

static void assert_tube_is_drawn(GLsizei refused) {
    fewest_refused = refused;
    refusals = 0;
    window_open("geometry.kind=tube coupling.rule=iqn-ils view.speed=5");
    show_step(4);
    WAIT_UNTIL(refusals > 0);
    g_autoptr(PwImage) picture = grab(find("picture"));
    assert_between(pixels_share(picture, (PwRect){0.1, 0.4, 0.2, 0.15}, is_red), 0.3, 1);
}

static void tube_does_without_multisampling(void) {
    assert_tube_is_drawn(1);
    g_assert_false(gtk_widget_is_visible(find("gl_problem")));
    window_close();
}

static void software_opengl_smooths_only_a_tube_that_is_still(void) {
    fewest_refused = 1;
    refusals = 0;
    window_open("geometry.kind=tube coupling.rule=iqn-ils");
    WAIT_UNTIL(shown_step() > 0);
    repaint();
    g_assert_cmpint(refusals, ==, 0);
    xdotool("key space");
    g_assert_cmpint(refusals, >, 0);
    window_close();
}

static void software_takes_over_from_a_refused_framebuffer(void) {
    assert_tube_is_drawn(0);
    g_assert_true(label_has("gl_problem", "refused a framebuffer"));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    real_storage = epoxy_glRenderbufferStorageMultisample;
    epoxy_glRenderbufferStorageMultisample = store;
    TEST(tube_does_without_multisampling);
    TEST(software_opengl_smooths_only_a_tube_that_is_still);
    TEST(software_takes_over_from_a_refused_framebuffer);
    return g_test_run();
}
