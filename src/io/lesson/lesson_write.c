#include "base/text.h"
#include "case/parameters.h"
#include "io/lesson/lesson_file.h"

#include <string.h>

enum { WIDTH = 96 };

static bool is_letter(const char *at) {
    return *at != '\0' && *at != '\v' && !g_unichar_isspace(g_utf8_get_char(at));
}

/* Breaks only at a single space, which is what the reader puts back. */
static void append_wrapped(GString *out, const char *lead, const char *text) {
    long column = (long)strlen(lead);
    g_string_append(out, lead);
    for (const char *at = text; *at != '\0'; at = pw_next_character(at), column++) {
        if (*at == ' ' && at > text && is_letter(g_utf8_prev_char(at)) && is_letter(at + 1) &&
            column + g_utf8_strlen(at, (gssize)strcspn(at + 1, " ") + 1) > WIDTH) {
            g_string_append(out, "\n   ");
            column = 3;
        }
        g_string_append_len(out, at, pw_next_character(at) - at);
    }
    g_string_append_c(out, '\n');
}

static void append_paragraphs(GString *out, const char *lead, const char *text) {
    g_auto(GStrv) paragraphs = g_strsplit_set(text, "\r\n", -1);
    for (char **paragraph = paragraphs; *paragraph != NULL; paragraph++)
        if (*g_strstrip(*paragraph) != '\0')
            append_wrapped(out, lead, *paragraph);
}

static void append_line(GString *out, const char *key, const char *value) {
    if (value == NULL)
        return;
    g_autofree char *line = g_strdelimit(g_strdup(value), "\r\n", ' ');
    g_string_append_printf(out, "%s: %s\n", key, line);
}

/* Writes the key unless `c` has the wanted value already, and gives `c` that value. */
static void append_setting(GString *out, const PwParameter *p, PwCase *c, const PwCase *wanted) {
    if (p->offset == offsetof(PwCase, name) || p->offset == offsetof(PwCase, version) ||
        pw_parameter_equal(p, c, wanted))
        return;
    g_autofree char *value = pw_parameter_format(p, wanted);
    g_autofree char *lead = g_strconcat(p->key, " = ", NULL);
    pw_parameter_parse(p, c, value, NULL);
    if (p->kind == PW_KIND_TABLE)
        append_wrapped(out, lead, value);
    else
        g_string_append_printf(out, "%s%s\n", lead, *value != '\0' ? value : "\"\"");
}

/* The lesson holds what all its buttons agree on, and its first button's waveform. */
static bool is_shared(const PwLesson *lesson, const PwParameter *p) {
    for (int k = 1; k < (int)lesson->trials->len && p->kind != PW_KIND_TABLE; k++)
        if (!pw_parameter_equal(p, &pw_lesson_trial(lesson, 0)->settings,
                                &pw_lesson_trial(lesson, k)->settings))
            return false;
    return true;
}

/* With `lesson`, only what it shares. The page goes last, since naming the panels may turn it. */
static void append_settings(GString *out, PwCase *c, const PwCase *wanted, const PwLesson *lesson) {
    const PwParameter *page = pw_parameter_find("view.page", NULL);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (p != page && (lesson == NULL || is_shared(lesson, p)))
            append_setting(out, p, c, wanted);
    if (lesson == NULL || is_shared(lesson, page))
        append_setting(out, page, c, wanted);
}

static void append_buttons(GString *out, const PwLesson *lesson) {
    PwCase shared = pw_case_defaults();
    append_settings(out, &shared, &pw_lesson_trial(lesson, 0)->settings, lesson);
    for (int k = 0; k < (int)lesson->trials->len; k++) {
        const PwTrial *trial = pw_lesson_trial(lesson, k);
        PwCase c = shared;
        g_string_append_c(out, '\n');
        append_line(out, "Button", trial->label);
        append_settings(out, &c, &trial->settings, NULL);
        g_autofree char *expected =
            trial->expected != NULL ? g_strjoinv(", ", trial->expected) : NULL;
        append_line(out, "Expect", expected);
        if (lesson->question.text != NULL && lesson->question.trial == k)
            append_line(out, "Answer at", pw_exact(lesson->question.time).text);
    }
}

static void append_controls(GString *out, unsigned controls) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (int k = 0; k < PW_CONTROLS; k++)
        if (controls & 1U << k)
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", pw_control_keys[k]);
    if (controls != PW_ALL_CONTROLS)
        append_line(out, "Controls", controls != 0 ? list->str : "none");
}

static void append_lesson(GString *out, const PwLesson *lesson) {
    const PwLessonQuestion *question = &lesson->question;
    g_autofree char *aliases = lesson->aliases != NULL ? g_strjoinv(",", lesson->aliases) : NULL;
    g_autofree char *names =
        lesson->name != NULL ? g_strjoin(",", lesson->name, aliases, NULL) : NULL;
    g_string_append(out, "\n\n");
    append_line(out, "Lesson", lesson->title);
    append_line(out, "Name", names);
    append_line(out, "Group", lesson->group);
    if (question->text != NULL) {
        append_paragraphs(out, "Question: ", question->text);
        for (int k = 0; question->choices[k] != NULL; k++)
            append_line(out, k == question->right ? "Right" : "Wrong", question->choices[k]);
    }
    append_paragraphs(out, "Text: ", lesson->text);
    append_controls(out, lesson->controls);
    append_buttons(out, lesson);
}

char *pw_sequence_write(const PwSequence *sequence) {
    GString *out = g_string_new(NULL);
    g_string_printf(out, "%s: %d\n", PW_LESSON_MARK, PW_LESSON_VERSION);
    append_line(out, "Title", sequence->title);
    for (guint k = 0; k < sequence->lessons->len; k++)
        append_lesson(out, sequence->lessons->pdata[k]);
    return g_string_free(out, FALSE);
}
