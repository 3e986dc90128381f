#include "io/lesson.h"

#include "case/parameters.h"
#include "io/builtin.h"

#include <string.h>

static void clear_trial(void *data) {
    PwTrial *trial = data;
    g_free(trial->label);
    g_strfreev(trial->expected);
}

static void free_lesson(void *data) {
    PwLesson *lesson = data;
    g_free(lesson->number);
    g_free(lesson->name);
    g_free(lesson->question.text);
    g_strfreev(lesson->question.choices);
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

static GStrv require_list(GKeyFile *file, const char *group, const char *key) {
    g_autofree char *list = require(file, group, key);
    return g_strsplit(list, ";", -1);
}

static int index_of(char *const *words, const char *word) {
    for (int k = 0; words[k] != NULL; k++)
        if (strcmp(words[k], word) == 0)
            return k;
    g_error("lesson: there is no \"%s\"", word);
}

/* `groups` are the file's, of which the trials follow the first. */
static PwQuestion load_question(GKeyFile *file, char *const *groups) {
    PwQuestion question = {.text = g_key_file_get_string(file, "Lesson", "Question", NULL)};
    if (question.text == NULL)
        return question;
    g_autofree char *answer = require(file, "Lesson", "Answer"),
                    *trial = require(file, "Lesson", "AnsweredBy");
    question.choices = require_list(file, "Lesson", "Choices");
    question.right = index_of(question.choices, answer);
    question.trial = index_of(groups, trial) - 1;
    question.time = g_key_file_get_double(file, "Lesson", "AnsweredAt", NULL);
    return question;
}

static PwLesson *load(const char *id) {
    g_autoptr(GBytes) bytes = pw_builtin_file("lessons", id, "ini");
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) error = NULL;
    if (!g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, &error))
        g_error("lesson %s: %s", id, error->message);
    PwLesson *lesson = g_new(PwLesson, 1);
    g_auto(GStrv) groups = g_key_file_get_groups(file, NULL);
    const char *number = id + strspn(id, "0"), *dash = number + strcspn(number, "-");
    *lesson = (PwLesson){.number = g_strndup(number, (gsize)(dash - number)),
                         .name = g_strdup(dash + 1),
                         .title = require(file, "Lesson", "Title"),
                         .text = require(file, "Lesson", "Text"),
                         .question = load_question(file, groups),
                         .trials = g_array_new(FALSE, FALSE, sizeof(PwTrial))};
    g_array_set_clear_func(lesson->trials, clear_trial);

    PwCase base;
    g_autofree char *name = require(file, "Lesson", "Case");
    if (!pw_builtin_case(name, &base, &error))
        g_error("lesson %s: %s", id, error->message);
    g_strlcpy(base.name, lesson->title, sizeof base.name);
    apply(file, "Lesson", &base);
    for (char **group = groups; *group != NULL; group++) {
        if (strcmp(*group, "Lesson") == 0)
            continue;
        PwTrial trial = {g_strdup(*group), base, require_list(file, *group, "Expect")};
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

int pw_lessons_find(const GPtrArray *lessons, const char *word) {
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (g_ascii_strcasecmp(word, lesson->name) == 0 ||
            g_ascii_strcasecmp(word + strspn(word, "0"), lesson->number) == 0)
            return (int)k;
    }
    return -1;
}
