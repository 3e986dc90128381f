#include "io/lesson/lesson.h"

#include "case/parameters.h"

#include <string.h>

const char *const pw_control_keys[PW_CONTROLS + 1] = {"scheme",    "alpha",    "ratio",    "step",
                                                      "predicted", "observed", "accuracy", "limits",
                                                      "map",       "geometry", "tools",    NULL};

static void clear_trial(void *data) {
    PwTrial *trial = data;
    g_free(trial->label);
    g_strfreev(trial->expected);
}

PwLesson *pw_lesson_new(const char *title) {
    PwLesson *lesson = g_new(PwLesson, 1);
    *lesson = (PwLesson){.title = g_strdup(title),
                         .text = g_strdup(""),
                         .controls = PW_ALL_CONTROLS,
                         .trials = g_array_new(FALSE, FALSE, sizeof(PwTrial))};
    g_array_set_clear_func(lesson->trials, clear_trial);
    return lesson;
}

PwLesson *pw_lesson_copy(const PwLesson *lesson) {
    PwLesson *copy = pw_lesson_new(lesson->title);
    copy->name = g_strdup(lesson->name);
    copy->aliases = g_strdupv(lesson->aliases);
    copy->group = g_strdup(lesson->group);
    g_free(copy->text);
    copy->text = g_strdup(lesson->text);
    copy->controls = lesson->controls;
    copy->question = lesson->question;
    copy->question.text = g_strdup(lesson->question.text);
    copy->question.choices = g_strdupv(lesson->question.choices);
    for (int k = 0; k < (int)lesson->trials->len; k++) {
        const PwTrial *trial = pw_lesson_trial(lesson, k);
        pw_lesson_add_trial(copy, trial->label, &trial->settings)->expected =
            g_strdupv(trial->expected);
    }
    return copy;
}

void pw_lesson_free(PwLesson *lesson) {
    if (lesson == NULL)
        return;
    g_free(lesson->name);
    g_strfreev(lesson->aliases);
    g_free(lesson->group);
    g_free(lesson->title);
    g_free(lesson->text);
    g_free(lesson->question.text);
    g_strfreev(lesson->question.choices);
    g_array_unref(lesson->trials);
    g_free(lesson);
}

PwTrial *pw_lesson_add_trial(PwLesson *lesson, const char *label, const PwCase *settings) {
    PwTrial trial = {g_strdup(label), *settings, NULL};
    g_strlcpy(trial.settings.name, lesson->title, sizeof trial.settings.name);
    g_array_append_val(lesson->trials, trial);
    return pw_lesson_trial(lesson, (int)lesson->trials->len - 1);
}

int pw_lesson_find_trial(const PwLesson *lesson, const PwCase *settings) {
    PwCase c = *settings;
    g_strlcpy(c.name, lesson->title, sizeof c.name);
    for (int k = 0; k < (int)lesson->trials->len; k++)
        if (pw_case_compare(&pw_lesson_trial(lesson, k)->settings, &c) == 0)
            return k;
    return -1;
}

long pw_lesson_longest_text(const PwLesson *lesson) {
    const char *question = lesson->question.text != NULL ? lesson->question.text : "";
    return MAX(g_utf8_strlen(lesson->text, -1), g_utf8_strlen(question, -1));
}

PwSequence *pw_sequence_new(void) {
    PwSequence *sequence = g_new0(PwSequence, 1);
    sequence->lessons = g_ptr_array_new_with_free_func((GDestroyNotify)pw_lesson_free);
    return sequence;
}

void pw_sequence_free(PwSequence *sequence) {
    if (sequence == NULL)
        return;
    g_free(sequence->title);
    g_ptr_array_unref(sequence->lessons);
    g_free(sequence);
}

const char *pw_sequence_title(const PwSequence *sequence) {
    if (sequence->title != NULL)
        return sequence->title;
    return sequence->lessons->len > 0 ? ((const PwLesson *)sequence->lessons->pdata[0])->title : "";
}

/* 04 is 4. */
static bool same_name(const char *a, const char *b) {
    return g_ascii_strcasecmp(a + strspn(a, "0"), b + strspn(b, "0")) == 0;
}

int pw_lessons_find(const GPtrArray *lessons, const char *word) {
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (lesson->name != NULL && same_name(word, lesson->name))
            return (int)k;
        for (char **alias = lesson->aliases; alias != NULL && *alias != NULL; alias++)
            if (same_name(word, *alias))
                return (int)k;
    }
    return -1;
}
