#include "app/lessons/lesson_menu.h"

#include "app/widgets.h"
#include "base/text.h"

enum { FIXED_SECTIONS = 2 };

static bool opens_group(const GPtrArray *lessons, guint index) {
    return index == 0 || g_strcmp0(((const PwLesson *)lessons->pdata[index - 1])->group,
                                   ((const PwLesson *)lessons->pdata[index])->group) != 0;
}

/* Each group is a submenu, since together they are taller than a small screen. */
static GMenuModel *builtin_menu_new(const GPtrArray *lessons) {
    GMenu *menu = g_menu_new(), *group = NULL;
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (opens_group(lessons, k)) {
            group = g_menu_new();
            g_menu_append_submenu(menu, lesson->group, G_MENU_MODEL(group));
            g_object_unref(group);
        }
        pw_menu_append_text(group, lesson->title, "lesson.open",
                            g_variant_new_string(lesson->name));
    }
    return G_MENU_MODEL(menu);
}

/* They follow the sections that are always there. */
static void fill_own(PwShelf *shelf, GMenu *menu) {
    const PwSequence *sequence = pw_shelf_sequence(shelf);
    g_autofree char *title = pw_one_line(pw_sequence_title(sequence), 60);
    while (g_menu_model_get_n_items(G_MENU_MODEL(menu)) > FIXED_SECTIONS)
        g_menu_remove(menu, FIXED_SECTIONS);
    GMenu *section = NULL;
    for (guint k = 0; k < sequence->lessons->len; k++) {
        const PwLesson *lesson = sequence->lessons->pdata[k];
        if (opens_group(sequence->lessons, k)) {
            g_autofree char *heading =
                k == 0 ? g_strjoin(" · ", title, lesson->group, NULL) : g_strdup(lesson->group);
            section = g_menu_new();
            g_menu_append_section(menu, heading, G_MENU_MODEL(section));
            g_object_unref(section);
        }
        pw_menu_append_text(section, lesson->title, "lesson.open-own", g_variant_new_int32((int)k));
    }
}

GMenuModel *pw_lesson_menu_new(PwCourse *course) {
    PwShelf *shelf = pw_course_shelf(course);
    g_autoptr(GMenuModel) builtin = builtin_menu_new(pw_course_builtin(course));
    g_autoptr(GMenu) making = g_menu_new();
    g_menu_append(making, "_Add to Lesson…", "author.add");
    g_menu_append(making, "Add as _New Lesson…", "author.add-lesson");
    g_menu_append(making, "_Edit Lessons…", "author.edit");
    GMenu *menu = g_menu_new();
    g_menu_append_section(menu, NULL, builtin);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(making));
    g_signal_connect_object(shelf, "changed", G_CALLBACK(fill_own), menu, 0);
    return G_MENU_MODEL(menu);
}
