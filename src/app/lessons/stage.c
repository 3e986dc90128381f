#include "app/lessons/stage.h"

#include "app/widgets.h"

static void show_if_named(GtkWidget *widget, void *data) {
    const unsigned named = *(const unsigned *)data;
    unsigned own = 0;
    for (int k = 0; k < PW_CONTROLS; k++) {
        char name[32];
        g_snprintf(name, sizeof name, "control-%s", pw_control_keys[k]);
        own |= gtk_widget_has_css_class(widget, name) ? 1U << k : 0;
    }
    if (own != 0 || gtk_widget_has_css_class(widget, "not-in-lesson"))
        pw_widget_hide(widget, PW_HIDDEN_BY_LESSON, named != PW_ALL_CONTROLS && !(named & own));
}

static void arrange(PwCourse *course, GtkWidget *window) {
    const PwLesson *lesson = pw_course_lesson(course);
    unsigned named =
        lesson == NULL || pw_course_place(course).whole || pw_course_place(course).editing
            ? PW_ALL_CONTROLS
            : lesson->controls;
    pw_widget_for_each(window, show_if_named, &named);
}

void pw_stage_install(GtkWindow *window, PwCourse *course) {
    g_signal_connect_object(course, "changed", G_CALLBACK(arrange), window, 0);
}
