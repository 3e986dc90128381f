#include "app/lessons/lesson_menu.h"

/* Each group is a submenu, since together they are taller than a small screen. */
GMenuModel *pw_lesson_menu_new(PwCourse *course) {
    const GPtrArray *lessons = pw_course_builtin(course);
    GMenu *menu = g_menu_new(), *section = NULL;
    const char *group = NULL;
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (k == 0 || g_strcmp0(group, lesson->group) != 0) {
            group = lesson->group;
            section = g_menu_new();
            g_menu_append_submenu(menu, group, G_MENU_MODEL(section));
            g_object_unref(section);
        }
        g_autofree char *action = g_strconcat("lesson.open::", lesson->name, NULL);
        g_menu_append(section, lesson->title, action);
    }
    return G_MENU_MODEL(menu);
}
