#include "app/application.h"
#include "cli/command.h"
#include "io/lesson/lesson.h"
#include "io/waveform/samples.h"

#include <unistd.h>

static bool check_lesson(const PwOptions *options, GError **error) {
    if (options->case_name != NULL || options->set != NULL)
        return pw_refuse(error, "a lesson brings its own case; leave out CASE and --set");
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    if (pw_lessons_find(lessons, options->lesson) >= 0)
        return true;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        g_string_append_printf(names, "%s%s", k > 0 ? ", " : "", lesson->name);
    }
    return pw_refuse(error, "--lesson %s: expected a number from 1 to 11, or one of the names %s",
                     options->lesson, names->str);
}

bool pw_command_window(const PwOptions *options, GError **error) {
    if (options->lesson != NULL && !check_lesson(options, error))
        return false;
    g_autoptr(GError) fault = NULL;
    g_autoptr(PwSource) source = pw_open_case(options, "demo", &fault);
    const bool waveform = source == NULL && options->case_name != NULL && options->set == NULL &&
                          pw_samples_suspected(options->case_name);
    if (waveform)
        source = pw_source_builtin("demo", NULL);
    if (source == NULL) {
        /* A file manager passes the file alone, and shows nobody standard error. */
        if (options->case_name != NULL && options->set == NULL && !isatty(STDERR_FILENO))
            pw_application_show_error("The file was not opened", fault);
        g_propagate_error(error, g_steal_pointer(&fault));
        return false;
    }
    return pw_application_run(&(PwLaunch){source, options->lesson, options->present,
                                          waveform ? options->case_name : NULL, true},
                              error);
}
