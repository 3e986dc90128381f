#include "app/lessons/editor/capture.h"

#include "base/text.h"
#include "io/lesson/lesson_edit.h"
#include "render/words/controls.h"

PwLesson *pw_capture_lesson(const PwCase *settings) {
    PwLesson *lesson = pw_lesson_new(PW_UNTITLED);
    lesson->controls = 1U << PW_CONTROL_SCHEME | 1U << PW_CONTROL_ALPHA | 1U << PW_CONTROL_RATIO |
                       1U << PW_CONTROL_STEP | 1U << PW_CONTROL_OBSERVED;
    pw_lesson_add_trial(lesson, PW_FIRST_LABEL, settings);
    return lesson;
}

/* What is solved goes before how it is shown, and the scheme before all. NULL if only the view
 * differs. */
static const PwParameter *difference(const PwCase *a, const PwCase *b) {
    if (pw_scheme(&a->coupling) != pw_scheme(&b->coupling))
        return pw_parameter_find("coupling.scheme", NULL);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if ((p->affects & PW_AFFECTS_SOLUTION) && p->kind != PW_KIND_TABLE &&
            !pw_parameter_equal(p, a, b))
            return p;
    return NULL;
}

static char *words_for(const PwParameter *p, const PwCase *c) {
    if (p->offset == offsetof(PwCase, coupling.scheme))
        return g_strdup(pw_scheme(&c->coupling)->short_name);
    if (p->offset == offsetof(PwCase, physics.wall_density))
        return g_strconcat("Ratio ", pw_rounded(pw_case_density_ratio(c), 3).text, NULL);
    if (p->kind != PW_KIND_REAL) {
        g_autofree char *value = pw_parameter_format(p, c);
        return g_strconcat(p->label, ": ", value, NULL);
    }
    const PwUnit unit = pw_control_unit(p, c);
    return g_strjoin(" ", p->offset == offsetof(PwCase, dt) ? "Δt" : p->label, "=",
                     pw_rounded(pw_parameter_get(p, c) / unit.size, 3).text, unit.name, NULL);
}

static void label_by(PwTrial *trial, const PwParameter *p) {
    g_autofree char *words = words_for(p, &trial->settings);
    g_free(trial->label);
    trial->label = pw_one_line(words, PW_MAX_LABEL - 1);
}

bool pw_capture_button(PwLesson *lesson, const PwCase *settings) {
    const int index = (int)lesson->trials->len;
    if (index == PW_MAX_BUTTONS)
        return false;
    g_autofree char *label = g_strdup_printf("Button %d", index + 1);
    PwTrial *added = pw_lesson_add_trial(lesson, label, settings), *last = added - 1;
    const PwParameter *p = difference(&last->settings, settings);
    if (p != NULL)
        label_by(added, p);
    if (p != NULL && g_str_equal(last->label, PW_FIRST_LABEL))
        label_by(last, p);
    /* A question that was typed before its second button is about that change. */
    if (index == 1 && lesson->question.text != NULL)
        pw_lesson_answer_by(lesson, 1);
    return true;
}
