#include "app/application.h"
#include "cli/command.h"
#include "io/builtin.h"
#include "io/waveform/samples.h"

#include <unistd.h>

bool pw_command_window(const PwOptions *options, GError **error) {
    g_auto(GStrv) lessons = pw_builtin_names("lessons");
    guint64 lesson = 0;
    if (options->lesson != NULL &&
        !g_ascii_string_to_unsigned(options->lesson, 10, 1, g_strv_length(lessons), &lesson, NULL))
        return pw_refuse(error, "--lesson %s: expected a number from 1 to %u", options->lesson,
                         g_strv_length(lessons));
    if (lesson > 0 && (options->case_name != NULL || options->set != NULL))
        return pw_refuse(error, "a lesson brings its own case; leave out CASE and --set");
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
    return pw_application_run(
        &(PwLaunch){source, (int)lesson, options->present, waveform ? options->case_name : NULL},
        error);
}
