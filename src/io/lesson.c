#include "io/lesson.h"

#include "case/parameters.h"
#include "io/builtin.h"

#include <string.h>

static void clear_trial(void *data) {
    PwTrial *trial = data;
    g_free(trial->label);
    g_free(trial->expected);
}

static void free_lesson(void *data) {
    PwLesson *lesson = data;
    g_free(lesson->id);
    g_free(lesson->title);
    g_free(lesson->text);
    g_array_unref(lesson->trials);
    g_free(lesson);
}

/* The files are compiled in, so a fault in one is a fault in the program. */
static void apply(GKeyFile *file, const char *group, PwCase *c) {
    g_autoptr(GError) error = NULL;
    g_auto(GStrv) assignments = g_key_file_get_string_list(file, group, "Set", NULL, NULL);
    for (char **a = assignments; a != NULL && *a != NULL; a++)
        if (!pw_case_assign(c, *a, &error))
            g_error("lesson: %s", error->message);
}

static char *require(GKeyFile *file, const char *group, const char *key) {
    g_autoptr(GError) error = NULL;
    char *value = g_key_file_get_string(file, group, key, &error);
    if (value == NULL)
        g_error("lesson: %s", error->message);
    return value;
}

static PwLesson *load(const char *id) {
    g_autoptr(GBytes) bytes = pw_builtin_file("lessons", id, "ini");
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) error = NULL;
    if (!g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, &error))
        g_error("lesson %s: %s", id, error->message);
    PwLesson *lesson = g_new(PwLesson, 1);
    *lesson =
        (PwLesson){g_strdup(id), require(file, "Lesson", "Title"), require(file, "Lesson", "Text"),
                   g_array_new(FALSE, FALSE, sizeof(PwTrial))};
    g_array_set_clear_func(lesson->trials, clear_trial);

    PwCase base;
    g_autofree char *name = require(file, "Lesson", "Case");
    if (!pw_builtin_case(name, &base, &error))
        g_error("lesson %s: %s", id, error->message);
    g_strlcpy(base.name, lesson->title, sizeof base.name);
    apply(file, "Lesson", &base);
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    for (char **group = groups; *group != NULL; group++) {
        if (strcmp(*group, "Lesson") == 0)
            continue;
        PwTrial trial = {g_strdup(*group), base, require(file, *group, "Expect")};
        apply(file, *group, &trial.settings);
        g_array_append_val(lesson->trials, trial);
    }
    return lesson;
}

GPtrArray *pw_lessons_load(void) {
    GPtrArray *lessons = g_ptr_array_new_with_free_func(free_lesson);
    g_auto(GStrv) ids = pw_builtin_names("lessons");
    for (char **id = ids; *id != NULL; id++)
        g_ptr_array_add(lessons, load(*id));
    return lessons;
}
