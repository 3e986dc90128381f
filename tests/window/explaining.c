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

static bool shows_tooltip(void) {
    return shows_text("solved together as one system");
}

/* What GTK would be told when its timer ran out. */
static bool offers_tooltip(GtkWidget *widget, PwRect at) {
    g_autoptr(GtkTooltip) tooltip = g_object_new(GTK_TYPE_TOOLTIP, NULL);
    gboolean offered = FALSE;
    g_signal_emit_by_name(widget, "query-tooltip", (int)(at.x + at.width / 2),
                          (int)(at.y + at.height / 2), FALSE, tooltip, &offered);
    return offered;
}

/* Half a second after a tooltip has gone, GTK forgets one that is on its way. */
static void nudge(void) {
    xdotool("mousemove_relative 1 0");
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
    TRY_UNTIL(nudge(), shows_tooltip());

    /* The pointer stays where it is while the pages turn under it. */
    xdotool("key w");
    WAIT_UNTIL(!shows_tooltip());
    xdotool("key f");
    g_assert_false(offers_tooltip(chart, entry));
    nudge();
    g_assert_true(offers_tooltip(chart, entry));
    TRY_UNTIL(nudge(), shows_tooltip());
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
