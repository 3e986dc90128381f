/* Lessons on disk, and those that are compiled in. */
#include "io/lesson/lesson_file.h"

#include "base/text.h"
#include "io/builtin.h"
#include "io/decode.h"
#include "io/file.h"
#include "io/lesson/reader_private.h"

#include <glib/gstdio.h>
#include <string.h>

GPtrArray *pw_lessons_load(void) {
    g_autoptr(PwSequence) all = pw_sequence_new();
    g_auto(GStrv) files = pw_builtin_names("lessons");
    for (char **file = files; *file != NULL; file++) {
        g_autoptr(GBytes) bytes = pw_builtin_file("lessons", *file, PW_LESSON_SUFFIX);
        g_autoptr(GError) error = NULL;
        g_autoptr(PwSequence) one =
            pw_sequence_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), *file, &error);
        /* The files are compiled in, so a fault in one is a fault in the program. */
        if (one == NULL)
            g_error("%s", error->message);
        while (one->lessons->len > 0)
            g_ptr_array_add(all->lessons, g_ptr_array_steal_index(one->lessons, 0));
    }
    return g_ptr_array_ref(all->lessons);
}

static gsize size_limit(G_GNUC_UNUSED const guint8 *start, G_GNUC_UNUSED gsize length) {
    return PW_MAX_LESSON_BYTES;
}

static PwSequence *open_file(const char *path, GBytes **text, GError **error) {
    g_autoptr(GBytes) bytes = pw_file_read(path, size_limit, error);
    if (bytes == NULL)
        return NULL;
    if (text != NULL)
        *text = g_bytes_ref(bytes);
    return pw_sequence_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), path, error);
}

PwSequence *pw_sequence_open(const char *path, GError **error) {
    return open_file(path, NULL, error);
}

PwSequence *pw_sequence_open_text(const char *path, GBytes **text, GError **error) {
    if (g_file_test(path, G_FILE_TEST_IS_REGULAR) || !g_file_test(path, G_FILE_TEST_EXISTS))
        return open_file(path, text, error);
    g_autofree char *shown = pw_one_line(path, 400);
    pw_lesson_refuse(error, "%s: this is not a regular file; save the lessons in one", shown);
    return NULL;
}

bool pw_is_lesson_file(const char *path) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    if (g_str_has_suffix(lower, "." PW_LESSON_SUFFIX))
        return true;
    /* A pipe can be read only once. */
    FILE *stream = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rb") : NULL;
    if (stream == NULL)
        return false;
    guint8 start[4096];
    const gsize length = fread(start, 1, sizeof start, stream);
    (void)fclose(stream);
    g_autofree char *text = pw_decode_text(start, length, NULL);
    g_auto(PwLessonLines) lines = {.rest = text != NULL ? text : ""};
    return pw_lesson_lines_next(&lines) && pw_lesson_lines_has_key(&lines, PW_LESSON_MARK);
}

GBytes *pw_sequence_save(const PwSequence *sequence, const char *path, GError **error) {
    for (guint k = 0; k < sequence->lessons->len; k++) {
        const PwLesson *lesson = sequence->lessons->pdata[k];
        if (lesson->question.text != NULL && lesson->question.right < 0) {
            pw_lesson_refuse(error, "“%s” asks a question. Mark which choice is right.",
                             lesson->title);
            return NULL;
        }
        if (pw_lesson_longest_text(lesson) > PW_MAX_TEXT) {
            pw_lesson_refuse(error, "“%s” has a text of %ld characters. Shorten it to %d.",
                             lesson->title, pw_lesson_longest_text(lesson), PW_MAX_TEXT);
            return NULL;
        }
    }
    char *written = pw_sequence_write(sequence);
    const gsize length = strlen(written);
    g_autoptr(GBytes) text = g_bytes_new_take(written, length);
    if (length > PW_MAX_LESSON_BYTES) {
        pw_lesson_refuse(error, "The file would have over %d MiB. Use fewer or shorter waveforms.",
                         PW_MAX_LESSON_BYTES >> 20);
        return NULL;
    }
    g_autoptr(PwSequence) back = pw_sequence_read(written, length, path, error);
    return back != NULL && pw_file_write(path, written, length, error) ? g_steal_pointer(&text)
                                                                       : NULL;
}

/* A "#" in a text is no comment, and comes back from the writer. */
bool pw_lesson_text_has_comments(GBytes *text) {
    gsize length = 0;
    const guint8 *data = g_bytes_get_data(text, &length);
    g_autofree char *plain = pw_decode_text(data, length, NULL);
    g_autoptr(PwSequence) sequence = pw_sequence_read(data, length, "", NULL);
    g_autofree char *written = sequence != NULL ? pw_sequence_write(sequence) : g_strdup("");
    long lost = 0;
    for (const char *at = plain; at != NULL && *at != '\0'; at++)
        lost += *at == '#';
    for (const char *at = written; *at != '\0'; at++)
        lost -= *at == '#';
    return lost > 0;
}
