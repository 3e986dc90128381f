#include "io/lesson/lesson_edit.h"

#include <string.h>

void pw_lesson_set_title(PwLesson *lesson, const char *title) {
    g_free(lesson->title);
    lesson->title = g_strdup(title);
    for (int k = 0; k < (int)lesson->trials->len; k++)
        g_strlcpy(pw_lesson_trial(lesson, k)->settings.name, title, PW_NAME_BYTES);
}

void pw_lesson_set_question(PwLesson *lesson, const char *text) {
    g_free(lesson->question.text);
    lesson->question.text = g_strdup(text);
    if (text == NULL || lesson->question.choices != NULL)
        return;
    lesson->question.choices = g_strsplit("Yes No", " ", -1);
    lesson->question.right = -1;
    pw_lesson_answer_by(lesson, (int)lesson->trials->len - 1);
}

void pw_lesson_answer_by(PwLesson *lesson, int trial) {
    lesson->question.trial = trial;
    lesson->question.time = pw_lesson_trial(lesson, trial)->settings.end;
}

static bool has_trial(const PwLesson *lesson, int index) {
    return index >= 0 && index < (int)lesson->trials->len;
}

bool pw_lesson_swap_trials(PwLesson *lesson, int a, int b) {
    if (!has_trial(lesson, a) || !has_trial(lesson, b))
        return false;
    const PwTrial first = *pw_lesson_trial(lesson, a);
    *pw_lesson_trial(lesson, a) = *pw_lesson_trial(lesson, b);
    *pw_lesson_trial(lesson, b) = first;
    if (lesson->question.trial == a || lesson->question.trial == b)
        lesson->question.trial = a + b - lesson->question.trial;
    return true;
}

bool pw_lesson_remove_trial(PwLesson *lesson, int index) {
    if (!has_trial(lesson, index) || lesson->trials->len == 1)
        return false;
    g_array_remove_index(lesson->trials, (guint)index);
    if (lesson->question.trial == index)
        pw_lesson_answer_by(lesson, (int)lesson->trials->len - 1);
    else if (lesson->question.trial > index)
        lesson->question.trial--;
    return true;
}

static int count_choices(const PwLesson *lesson) {
    return lesson->question.choices != NULL ? (int)g_strv_length(lesson->question.choices) : 0;
}

bool pw_lesson_add_choice(PwLesson *lesson, const char *text) {
    const int count = count_choices(lesson);
    if (count == PW_MAX_CHOICES)
        return false;
    lesson->question.choices = g_renew(char *, lesson->question.choices, (gsize)count + 2);
    lesson->question.choices[count] = g_strdup(text);
    lesson->question.choices[count + 1] = NULL;
    return true;
}

bool pw_lesson_remove_choice(PwLesson *lesson, int index) {
    PwLessonQuestion *question = &lesson->question;
    const int count = count_choices(lesson);
    if (index < 0 || index >= count || count <= 2)
        return false;
    g_free(question->choices[index]);
    for (int k = index; k < count; k++)
        question->choices[k] = question->choices[k + 1];
    if (question->right == index)
        question->right = -1;
    else if (question->right > index)
        question->right--;
    return true;
}

void pw_lesson_set_trial(PwLesson *lesson, int index, const PwCase *settings) {
    PwTrial *trial = pw_lesson_trial(lesson, index);
    trial->settings = *settings;
    g_strlcpy(trial->settings.name, lesson->title, PW_NAME_BYTES);
    g_clear_pointer(&trial->expected, g_strfreev);
    if (lesson->question.trial == index)
        pw_lesson_answer_by(lesson, index);
}

PwSequence *pw_sequence_copy(const PwSequence *sequence) {
    PwSequence *copy = pw_sequence_new();
    copy->title = g_strdup(sequence->title);
    for (guint k = 0; k < sequence->lessons->len; k++)
        g_ptr_array_add(copy->lessons, pw_lesson_copy(sequence->lessons->pdata[k]));
    return copy;
}
