#include "app/application.h"
#include "cli/command.h"
#include "io/builtin.h"

bool pw_command_window(const PwOptions *options, GError **error) {
    g_auto(GStrv) lessons = pw_builtin_names("lessons");
    guint64 lesson = 0;
    if (options->lesson != NULL &&
        !g_ascii_string_to_unsigned(options->lesson, 10, 1, g_strv_length(lessons), &lesson, NULL))
        return pw_refuse(error, "--lesson %s: expected a number from 1 to %u", options->lesson,
                         g_strv_length(lessons));
    if (lesson > 0 && (options->case_name != NULL || options->set != NULL))
        return pw_refuse(error, "a lesson brings its own case; leave out CASE and --set");
    g_autoptr(PwSource) source = pw_open_case(options, "demo", error);
    return source != NULL &&
           pw_application_run(&(PwLaunch){source, (int)lesson, options->present}, error);
}
