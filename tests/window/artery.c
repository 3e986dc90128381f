/* A heartbeat in the window. */
#include "window/driver.h"

static void carotid_opens_running_and_warns_of_wiggles_without_upwind(void) {
    window_open("");
    activate("file.open-builtin::carotid");
    WAIT_UNTIL(player->view_state->time > 0.1 && label_has("observed", "Converges"));
    g_assert_cmpstr(gtk_menu_button_get_label(find("speed")), ==, "Real time");
    g_assert_false(gtk_widget_is_visible(find("warnings")));
    activate("case.fluid.upwind");
    WAIT_UNTIL(label_has("warnings", "Upwind"));
    activate("case.fluid.upwind");
    g_assert_false(gtk_widget_is_visible(find("warnings")));
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(carotid_opens_running_and_warns_of_wiggles_without_upwind);
    return g_test_run();
}
