#include "base/text.h"
#include "case/parameters.h"
#include "case/validation.h"
#include "io/decode.h"
#include "io/lesson/lesson_file.h"
#include "io/lesson/reader_private.h"

#include <math.h>
#include <string.h>

static int line_of(GHashTable *lines, const char *key) {
    const int *line = g_hash_table_lookup(lines, key);
    return line != NULL ? *line : 0;
}

/* Notes the first line of `key` in the part at hand. */
static bool claim(PwLessonReader *reader, const char *key, bool repeats, GError **error) {
    GHashTable *lines = reader->part == PW_IN_BUTTON ? reader->button_lines : reader->lesson_lines;
    const int first = line_of(lines, key);
    if (first == 0)
        g_hash_table_insert(lines, g_strdup(key), g_memdup2(&reader->lines.line, sizeof(int)));
    return first == 0 || repeats ||
           pw_lesson_refuse(error, "%s is already given on line %d; keep one of the two", key,
                            first);
}

/* Blames the line that set the key at fault, or else the line that began the button. */
static bool check_settings(PwLessonReader *reader, GError **error) {
    const char *key = NULL;
    if (pw_case_validate(reader->settings, &key, error))
        return true;
    const int lines[] = {line_of(reader->button_lines, key), line_of(reader->lesson_lines, key),
                         line_of(reader->button_lines, "Button"),
                         line_of(reader->lesson_lines, "Lesson")};
    for (gsize k = G_N_ELEMENTS(lines); k-- > 0;)
        reader->blamed = lines[k] != 0 ? lines[k] : reader->blamed;
    return false;
}

static bool end_lesson(PwLessonReader *reader, GError **error) {
    PwLesson *lesson = reader->lesson;
    if (lesson == NULL)
        return true;
    if (lesson->trials->len == 0)
        pw_lesson_add_trial(lesson, PW_FIRST_LABEL, &reader->shared);
    PwLessonQuestion *question = &lesson->question;
    if (question->text != NULL &&
        (line_of(reader->lesson_lines, "Right") == 0 || g_strv_length(question->choices) < 2)) {
        reader->blamed = line_of(reader->lesson_lines, "Question");
        return pw_lesson_refuse(error, "this question lacks choices; follow it with one line such "
                                       "as \"Right: No\" and at least one such as \"Wrong: Yes\"");
    }
    if (question->text != NULL && reader->answer_line == 0)
        question->time = pw_lesson_trial(lesson, 0)->settings.end;
    return check_settings(reader, error);
}

static void enter(PwLessonReader *reader, PwLessonPart part, PwCase *settings) {
    reader->part = part;
    reader->settings = settings;
    reader->has_settings = false;
    g_hash_table_remove_all(reader->button_lines);
    if (part == PW_IN_LESSON)
        g_hash_table_remove_all(reader->lesson_lines);
    claim(reader, part == PW_IN_LESSON ? "Lesson" : "Button", true, NULL);
}

static bool begin_lesson(PwLessonReader *reader, GError **error) {
    if (!end_lesson(reader, error) || !pw_lesson_value_fits(reader, PW_MAX_TITLE, error))
        return false;
    if (reader->sequence->lessons->len == PW_MAX_LESSONS)
        return pw_lesson_refuse(error, "a file holds at most %d lessons; start another file here",
                                PW_MAX_LESSONS);
    reader->lesson = pw_lesson_new(reader->lines.value);
    g_ptr_array_add(reader->sequence->lessons, reader->lesson);
    reader->shared = pw_case_defaults();
    reader->answer_line = 0;
    enter(reader, PW_IN_LESSON, &reader->shared);
    return true;
}

static bool begin_button(PwLessonReader *reader, GError **error) {
    if ((reader->part == PW_IN_BUTTON && !check_settings(reader, error)) ||
        !pw_lesson_value_fits(reader, PW_MAX_LABEL, error))
        return false;
    if (reader->lesson->trials->len == PW_MAX_BUTTONS)
        return pw_lesson_refuse(error, "a lesson has at most %d buttons; start another lesson here",
                                PW_MAX_BUTTONS);
    enter(reader, PW_IN_BUTTON,
          &pw_lesson_add_trial(reader->lesson, reader->lines.value, &reader->shared)->settings);
    return true;
}

static bool refuse_place(const PwLessonReader *reader, const char *key, unsigned parts,
                         GError **error) {
    const char *place = "under the Button line that it is about";
    if (parts == PW_IN_HEAD)
        place = "above the first Lesson line";
    else if (reader->part == PW_IN_HEAD)
        place = "under a line such as \"Lesson: My first lesson\"";
    else if (parts == PW_IN_LESSON)
        place = "above the lesson's first Button line";
    return pw_lesson_refuse(error, "%s is out of place; put it %s", key, place);
}

static bool refuse_key(const char *typed, GError **error) {
    const PwLessonKey *nearest = pw_lesson_keys;
    for (const PwLessonKey *key = pw_lesson_keys; key->key != NULL; key++)
        if (pw_edit_distance(typed, key->key) < pw_edit_distance(typed, nearest->key))
            nearest = key;
    g_autofree char *shown = pw_one_line(typed, 60);
    if (pw_edit_distance(typed, nearest->key) <= 2)
        return pw_lesson_refuse(error, "unknown key %s; the nearest is %s", shown, nearest->key);
    if (strchr(typed, ' ') != NULL)
        return pw_lesson_refuse(error, "unknown key %s; if the text above goes on here, indent it",
                                shown);
    return pw_parameter_find(typed, error) != NULL;
}

static bool read_entry(PwLessonReader *reader, GError **error) {
    PwLessonLines *lines = &reader->lines;
    if (lines->key == NULL) {
        g_autofree char *shown = pw_one_line(lines->value, 40);
        return pw_lesson_refuse(error,
                                "\"%s\" has no key; write \"key: value\", or indent the line if "
                                "the text above goes on here",
                                shown);
    }
    if (pw_lesson_lines_has_key(lines, PW_LESSON_MARK) || pw_lesson_lines_has_key(lines, "version"))
        return pw_lesson_refuse(error, "only the first line gives a version; remove this one");
    for (const PwLessonKey *key = pw_lesson_keys; key->key != NULL; key++) {
        if (!pw_lesson_lines_has_key(lines, key->key))
            continue;
        if (!(key->parts & reader->part))
            return refuse_place(reader, key->key, key->parts, error);
        g_free(lines->key);
        lines->key = g_strdup(key->key);
        if (key->read == NULL)
            return (g_str_equal(key->key, "Lesson") ? begin_lesson : begin_button)(reader, error);
        return claim(reader, key->key, key->repeats, error) && key->read(reader, error);
    }
    const PwParameter *p = pw_parameter_find(lines->key, NULL);
    if (p == NULL)
        return refuse_key(lines->key, error);
    if (reader->part == PW_IN_HEAD)
        return refuse_place(reader, p->key, PW_IN_LESSON, error);
    pw_lesson_lines_take_setting(lines);
    reader->has_settings = true;
    return claim(reader, p->key, false, error) &&
           pw_parameter_parse(p, reader->settings, lines->value, error);
}

static bool read_version(PwLessonReader *reader, GError **error) {
    PwLessonLines *lines = &reader->lines;
    double version = 0;
    if (pw_lesson_lines_next(lines) && pw_lesson_lines_has_key(lines, PW_LESSON_MARK)) {
        pw_lesson_lines_take_setting(lines);
        version = pw_parse_number(lines->value, &version) ? version : 0;
    }
    reader->blamed = MAX(lines->line, 1);
    if (!(version >= 1) || version != floor(version))
        return pw_lesson_refuse(error, "a file of lessons must start with the line \"%s: %d\"",
                                PW_LESSON_MARK, PW_LESSON_VERSION);
    return version <= PW_LESSON_VERSION ||
           pw_lesson_refuse(error, "version %s of the format needs a newer Pulsewave",
                            pw_rounded(version, 6).text);
}

static bool read_all(PwLessonReader *reader, GError **error) {
    if (!read_version(reader, error))
        return false;
    while (pw_lesson_lines_next(&reader->lines)) {
        reader->blamed = reader->lines.line;
        if (!read_entry(reader, error))
            return false;
    }
    if (reader->lesson == NULL)
        return pw_lesson_refuse(
            error, "there is no lesson; start one with a line such as \"Lesson: My first lesson\"");
    return end_lesson(reader, error);
}

PwSequence *pw_sequence_read(const void *data, gsize length, const char *source, GError **error) {
    g_autofree char *shown = pw_one_line(source, 400);
    g_autofree char *text = pw_decode_text(data, length, NULL);
    if (text == NULL) {
        pw_lesson_refuse(error, "%s: this is not plain text; save it as text, in UTF-8", shown);
        return NULL;
    }
    g_autoptr(PwSequence) sequence = pw_sequence_new();
    g_autoptr(GHashTable) lesson = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autoptr(GHashTable) button = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    PwLessonReader reader = {.lines = {.rest = text},
                             .sequence = sequence,
                             .part = PW_IN_HEAD,
                             .lesson_lines = lesson,
                             .button_lines = button};
    const bool read = read_all(&reader, error);
    pw_lesson_lines_clear(&reader.lines);
    if (read)
        return g_steal_pointer(&sequence);
    g_prefix_error(error, "%s:%d: ", shown, reader.blamed);
    return NULL;
}
