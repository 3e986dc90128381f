/* The window explains itself, to the pointer and to the keyboard. */
#include "app/help/explainer.h"
#include "app/widgets.h"
#include "window/driver.h"

static void marks_speak_on_focus(void) {
    window_open("");
    g_assert_false(gtk_widget_is_visible(find("hint")));
    gtk_widget_grab_focus(find("sc"));
    xdotool("key Tab");
    g_assert_true(label_has("hint", "Loosely coupled"));
    for (int k = 0; k < 20 && !gtk_widget_has_focus(find("map")); k++)
        xdotool("key Tab");
    g_assert_true(label_has("hint", "limit on α"));
    xdotool("key Right");
    g_assert_true(label_has("hint", "stable under both"));
    click(find("displacement"));
    g_assert_false(gtk_widget_is_visible(find("hint")));
    window_close();
}

static void note_tooltip(GtkWidget *widget, void *found) {
    if (GTK_IS_LABEL(widget) && gtk_widget_get_mapped(widget) &&
        strstr(gtk_label_get_text(GTK_LABEL(widget)), "solved together as one system") != NULL)
        *(bool *)found = true;
}

static bool shows_tooltip(void) {
    bool found = false;
    pw_widget_for_each(GTK_WIDGET(window), note_tooltip, &found);
    return found;
}

static void legend_speaks_on_hover(void) {
    window_open("");
    WAIT_UNTIL(shown_step() > 0);
    xdotool("key space");
    GtkWidget *chart = find("history");
    const PwRect entry = g_array_index(pw_explainer_spots(chart), PwSpot, 2).box,
                 box = pw_widget_box(chart);
    point_at(chart, (entry.x + entry.width / 2) / box.width,
             (entry.y + entry.height / 2) / box.height);
    WAIT_UNTIL(shows_tooltip());

    /* The pointer stays where it is while the pages turn under it. */
    xdotool("key w");
    WAIT_UNTIL(!shows_tooltip());
    xdotool("key f");
    idle_for(1.5);
    g_assert_false(shows_tooltip());
    xdotool("mousemove_relative 1 0");
    WAIT_UNTIL(shows_tooltip());
    window_close();
}

static void glossary_opens_and_closes(void) {
    window_open("");
    xdotool("key F1");
    g_assert_cmpstr(gtk_window_get_title(dialog()), ==, "Glossary");
    await_focus(dialog());
    xdotool("key Escape");
    WAIT_UNTIL(dialog() == NULL);
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    TEST(marks_speak_on_focus);
    TEST(legend_speaks_on_hover);
    TEST(glossary_opens_and_closes);
    return g_test_run();
}
