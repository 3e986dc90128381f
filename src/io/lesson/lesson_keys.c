#include "base/error.h"
#include "base/text.h"
#include "io/builtin.h"
#include "io/lesson/reader_private.h"
#include "sim/verdict.h"

#include <math.h>
#include <string.h>

bool pw_lesson_refuse(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(PW_ERROR, PW_ERROR_INPUT, format, arguments));
    va_end(arguments);
    return false;
}

static bool fits(const char *key, const char *text, int most, GError **error) {
    const long length = g_utf8_strlen(text, -1);
    return length <= most ||
           pw_lesson_refuse(error, "%s has %ld characters; shorten it to %d", key, length, most);
}

bool pw_lesson_value_fits(const PwLessonReader *reader, int most, GError **error) {
    if (*reader->lines.value == '\0')
        return pw_lesson_refuse(error, "%s is empty; write it on this line, after the colon",
                                reader->lines.key);
    return fits(reader->lines.key, reader->lines.value, most, error);
}

static bool take(PwLessonReader *reader, char **field, int most, GError **error) {
    if (!pw_lesson_value_fits(reader, most, error))
        return false;
    *field = g_strdup(reader->lines.value);
    return true;
}

static void append(GStrv *list, const char *word) {
    const guint count = *list != NULL ? g_strv_length(*list) : 0;
    *list = g_renew(char *, *list, count + 2);
    (*list)[count] = g_strdup(word);
    (*list)[count + 1] = NULL;
}

/* The words of a value that is a list, in lower case. NULL if it is empty or too long. */
static GStrv take_words(PwLessonReader *reader, GError **error) {
    pw_lesson_lines_take_setting(&reader->lines);
    if (!pw_lesson_value_fits(reader, PW_MAX_TEXT, error))
        return NULL;
    g_autofree char *lower = g_ascii_strdown(reader->lines.value, -1);
    g_auto(GStrv) parts = g_strsplit_set(lower, ",; \t", -1);
    GStrv words = NULL;
    for (char **part = parts; *part != NULL; part++)
        if (**part != '\0')
            append(&words, *part);
    if (words == NULL)
        pw_lesson_refuse(error, "%s lists nothing; write its words with commas between them",
                         reader->lines.key);
    return words;
}

/* The index of `word`, or −1 with an error that lists what is known. */
static int pick(const PwLessonReader *reader, const char *word, const char *const *known,
                GError **error) {
    g_autoptr(GString) list = g_string_new(NULL);
    for (int k = 0; known[k] != NULL; k++) {
        if (g_str_equal(word, known[k]))
            return k;
        g_string_append_printf(list, "%s%s", k > 0 ? ", " : "", known[k]);
    }
    g_autofree char *shown = pw_one_line(word, PW_MAX_LABEL);
    pw_lesson_refuse(error, "%s: \"%s\" is not known; choose from %s", reader->lines.key, shown,
                     list->str);
    return -1;
}

static bool read_title(PwLessonReader *reader, GError **error) {
    return take(reader, &reader->sequence->title, PW_MAX_TITLE, error);
}

static bool read_group(PwLessonReader *reader, GError **error) {
    return take(reader, &reader->lesson->group, PW_MAX_LABEL, error);
}

static bool read_names(PwLessonReader *reader, GError **error) {
    g_auto(GStrv) names = take_words(reader, error);
    for (char **name = names; name != NULL && *name != NULL; name++) {
        g_autofree char *shown = pw_one_line(*name, PW_MAX_LABEL);
        if (!g_str_equal(shown, *name) || strpbrk(*name, "\"[") != NULL)
            return pw_lesson_refuse(error, "\"%s\" cannot be a name; write one short word", shown);
        if (pw_lessons_find(reader->sequence->lessons, *name) >= 0)
            return pw_lesson_refuse(error, "the name \"%s\" is taken; choose another", shown);
        if (name == names)
            reader->lesson->name = g_strdup(*name);
        else
            append(&reader->lesson->aliases, *name);
    }
    return names != NULL;
}

/* A key that is repeated starts a new paragraph. */
static bool take_paragraph(PwLessonReader *reader, char **text, GError **error) {
    pw_lesson_lines_take_text(&reader->lines);
    if (*reader->lines.value == '\0')
        return true;
    const bool first = *text == NULL || **text == '\0';
    char *whole =
        first ? g_strdup(reader->lines.value) : g_strconcat(*text, "\n", reader->lines.value, NULL);
    g_free(*text);
    *text = whole;
    return fits(reader->lines.key, whole, PW_MAX_TEXT, error);
}

static bool read_text(PwLessonReader *reader, GError **error) {
    return take_paragraph(reader, &reader->lesson->text, error);
}

static bool read_question(PwLessonReader *reader, GError **error) {
    return take_paragraph(reader, &reader->lesson->question.text, error);
}

static bool read_choice(PwLessonReader *reader, GError **error) {
    PwLessonQuestion *question = &reader->lesson->question;
    if (question->text == NULL)
        return pw_lesson_refuse(error, "this choice has no question; put a Question line above it");
    if (question->choices != NULL && g_strv_length(question->choices) == PW_MAX_CHOICES)
        return pw_lesson_refuse(error, "a question has at most %d choices; remove one",
                                PW_MAX_CHOICES);
    if (!pw_lesson_value_fits(reader, PW_MAX_LABEL, error))
        return false;
    append(&question->choices, reader->lines.value);
    return true;
}

static bool read_right_choice(PwLessonReader *reader, GError **error) {
    PwLessonQuestion *question = &reader->lesson->question;
    question->right = question->choices != NULL ? (int)g_strv_length(question->choices) : 0;
    return read_choice(reader, error);
}

static bool read_controls(PwLessonReader *reader, GError **error) {
    const char *known[PW_CONTROLS + 2] = {[PW_CONTROLS] = "none"};
    memcpy(known, pw_control_keys, PW_CONTROLS * sizeof *known);
    g_auto(GStrv) words = take_words(reader, error);
    reader->lesson->controls = 0;
    for (char **word = words; word != NULL && *word != NULL; word++) {
        const int control = pick(reader, *word, known, error);
        if (control < 0)
            return false;
        reader->lesson->controls |= (1U << control) & PW_ALL_CONTROLS;
    }
    return words != NULL;
}

static bool read_case(PwLessonReader *reader, GError **error) {
    if (reader->has_settings)
        return pw_lesson_refuse(error, "Case would undo the settings above it; move it above them");
    pw_lesson_lines_take_setting(&reader->lines);
    g_autofree char *name = g_ascii_strdown(reader->lines.value, -1);
    g_auto(GStrv) known = pw_builtin_names("cases");
    if (pick(reader, name, (const char *const *)known, error) < 0 ||
        !pw_builtin_case(name, reader->settings, error))
        return false;
    g_strlcpy(reader->settings->name, reader->lesson->title, sizeof reader->settings->name);
    return true;
}

static bool read_expected(PwLessonReader *reader, GError **error) {
    const char *known[PW_OUTCOME_CANCELLED] = {0};
    for (PwOutcome outcome = PW_OUTCOME_CONVERGED; outcome < PW_OUTCOME_CANCELLED; outcome++)
        known[outcome - PW_OUTCOME_CONVERGED] = pw_outcome_key(outcome);
    GStrv words = take_words(reader, error);
    pw_lesson_trial(reader->lesson, (int)reader->lesson->trials->len - 1)->expected = words;
    for (char **word = words; word != NULL && *word != NULL; word++)
        if (pick(reader, *word, known, error) < 0)
            return false;
    if (words != NULL && g_strv_length(words) > PW_MAX_COMPARED)
        return pw_lesson_refuse(error, "a button has at most %d runs; give one outcome for each",
                                PW_MAX_COMPARED);
    return words != NULL;
}

static bool read_answer_time(PwLessonReader *reader, GError **error) {
    PwLessonQuestion *question = &reader->lesson->question;
    if (question->text == NULL)
        return pw_lesson_refuse(error, "this lesson asks nothing; add a Question, or remove this");
    if (reader->answer_line != 0)
        return pw_lesson_refuse(error, "line %d already gives the answer; keep one of the two",
                                reader->answer_line);
    pw_lesson_lines_take_setting(&reader->lines);
    if (!pw_parse_number(reader->lines.value, &question->time) || !isfinite(question->time) ||
        question->time < 0)
        return pw_lesson_refuse(error, "this is not a time; give it in seconds, with a decimal "
                                       "point, as in \"Answer at: 0.03\"");
    question->trial = (int)reader->lesson->trials->len - 1;
    reader->answer_line = reader->lines.line;
    return true;
}

const PwLessonKey pw_lesson_keys[] = {
    {"Title", PW_IN_HEAD, false, read_title},
    {"Lesson", PW_IN_HEAD | PW_IN_LESSON | PW_IN_BUTTON, true, NULL},
    {"Name", PW_IN_LESSON, false, read_names},
    {"Group", PW_IN_LESSON, false, read_group},
    {"Text", PW_IN_LESSON, true, read_text},
    {"Question", PW_IN_LESSON, true, read_question},
    {"Right", PW_IN_LESSON, false, read_right_choice},
    {"Wrong", PW_IN_LESSON, true, read_choice},
    {"Controls", PW_IN_LESSON, false, read_controls},
    {"Case", PW_IN_LESSON | PW_IN_BUTTON, false, read_case},
    {"Button", PW_IN_LESSON | PW_IN_BUTTON, true, NULL},
    {"Expect", PW_IN_BUTTON, false, read_expected},
    {"Answer at", PW_IN_BUTTON, false, read_answer_time},
    {0},
};
