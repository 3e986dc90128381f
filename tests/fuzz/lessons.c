/* libFuzzer's entry to the reader of lessons. Whatever is accepted must survive saving. */
#include "case/parameters.h"
#include "io/lesson/lesson_file.h"

#include <stdint.h>
#include <string.h>

static void compare(const PwLesson *a, const PwLesson *b) {
    g_assert_cmpstr(a->title, ==, b->title);
    g_assert_cmpstr(a->text, ==, b->text);
    g_assert_cmpstr(a->question.text, ==, b->question.text);
    g_assert_true(g_utf8_validate(a->title, -1, NULL) && g_utf8_validate(a->text, -1, NULL));
    g_assert_true(a->trials->len > 0 && a->trials->len == b->trials->len);
    for (int k = 0; k < (int)a->trials->len; k++)
        g_assert_cmpuint(
            pw_case_compare(&pw_lesson_trial(a, k)->settings, &pw_lesson_trial(b, k)->settings), ==,
            0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t length) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PwSequence) read = pw_sequence_read(data, length, "fuzz", &error);
    if (read == NULL) {
        g_assert_true(g_str_has_prefix(error->message, "fuzz:"));
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return 0;
    }
    g_autofree char *text = pw_sequence_write(read);
    g_autoptr(PwSequence) back = pw_sequence_read(text, strlen(text), "saved", &error);
    g_assert_no_error(error);
    g_assert_cmpuint(back->lessons->len, ==, read->lessons->len);
    for (guint k = 0; k < read->lessons->len; k++)
        compare(read->lessons->pdata[k], back->lessons->pdata[k]);
    return 0;
}
