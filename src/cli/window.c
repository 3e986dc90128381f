#include "app/application.h"
#include "cli/command.h"
#include "io/lesson/lesson_file.h"
#include "io/waveform/samples.h"

#include <unistd.h>

/* A file manager passes the file alone, and shows nobody standard error. */
static bool refuse_file(const PwOptions *options, GError *fault, GError **error) {
    if (options->case_name != NULL && options->set == NULL && !isatty(STDERR_FILENO))
        pw_application_show_error("The file was not opened", fault);
    g_propagate_error(error, fault);
    return false;
}

/* A built-in lesson's name hides a file of that name. `is_file` says which it is. */
static bool find_lesson(const char *word, bool *is_file, GError **error) {
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    *is_file = pw_lessons_find(lessons, word) < 0;
    if (!*is_file || g_file_test(word, G_FILE_TEST_EXISTS) || pw_is_lesson_file(word))
        return true;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        g_string_append_printf(names, "%s%s", k > 0 ? ", " : "", lesson->name);
    }
    return pw_refuse(error,
                     "--lesson %s: expected a file, a number from 1 to 11, or one of the names %s",
                     word, names->str);
}

static bool open_lessons(const PwOptions *options, GError **error) {
    if ((options->lesson != NULL && options->case_name != NULL) || options->set != NULL)
        return pw_refuse(error, "a lesson brings its own case; leave out CASE and --set");
    const char *word = options->lesson != NULL ? options->lesson : options->case_name;
    bool is_file = true;
    if (options->lesson != NULL && !find_lesson(word, &is_file, error))
        return false;
    GError *fault = NULL;
    if (is_file) /* so that a fault is told before the window opens */
        pw_sequence_free(pw_sequence_open_text(word, NULL, &fault));
    if (fault != NULL)
        return refuse_file(options, fault, error);
    g_autoptr(PwSource) source = pw_source_builtin("demo", NULL);
    return pw_application_run(&(PwLaunch){.source = source,
                                          .lesson = is_file ? NULL : word,
                                          .lesson_file = is_file ? word : NULL,
                                          .present = options->present,
                                          .remember = true},
                              error);
}

bool pw_command_window(const PwOptions *options, GError **error) {
    if (options->lesson != NULL ||
        (options->case_name != NULL && pw_is_lesson_file(options->case_name)))
        return open_lessons(options, error);
    g_autoptr(GError) fault = NULL;
    g_autoptr(PwSource) source = pw_open_case(options, "demo", &fault);
    const bool waveform = source == NULL && options->case_name != NULL && options->set == NULL &&
                          pw_samples_suspected(options->case_name);
    if (waveform)
        source = pw_source_builtin("demo", NULL);
    if (source == NULL)
        return refuse_file(options, g_steal_pointer(&fault), error);
    return pw_application_run(&(PwLaunch){.source = source,
                                          .present = options->present,
                                          .waveform = waveform ? options->case_name : NULL,
                                          .remember = true},
                              error);
}
