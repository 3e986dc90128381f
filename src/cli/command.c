#include "cli/command.h"

#include "base/error.h"
#include "base/text.h"
#include "case/warnings.h"
#include "coupling/own/script.h"
#include "io/lesson/lesson_file.h"
#include "io/waveform/samples.h"
#include "study/prediction.h"

#include <stdio.h>
#include <unistd.h>

PwSource *pw_open_base_case(const PwOptions *options, const char *fallback, GError **error) {
    g_autoptr(PwSource) source = options->case_name != NULL
                                     ? pw_source_open(options->case_name, error)
                                     : pw_source_builtin(fallback, error);
    if (source == NULL && options->case_name != NULL && pw_is_lesson_file(options->case_name)) {
        g_clear_error(error);
        pw_refuse(error, "%s: this holds lessons, not a case; see pulsewave lessons --help",
                  options->case_name);
    } else if (source == NULL && options->case_name != NULL &&
               pw_samples_suspected(options->case_name)) {
        g_clear_error(error);
        pw_refuse(error, "%s: this looks like a table, not a case; see pulsewave import --help",
                  options->case_name);
    }
    if (source != NULL && options->script != NULL)
        source->settings.coupling = pw_coupling_scripted(&source->settings.coupling);
    if (source == NULL || !pw_source_assign(source, options->set, error))
        return NULL;
    return g_steal_pointer(&source);
}

bool pw_check_script(const PwCoupling *coupling, GError **error) {
    return !pw_scheme(coupling)->scripted || pw_script_version() != 0 ||
           pw_refuse(error, "the scheme \"own\" is a script of yours, which no case names; give "
                            "--scheme FILE.py");
}

PwSource *pw_open_case(const PwOptions *options, const char *fallback, GError **error) {
    g_autoptr(PwSource) source = pw_open_base_case(options, fallback, error);
    if (source == NULL || (options->runs && !pw_check_script(&source->settings.coupling, error)))
        return NULL;
    pw_say_source_warnings(source);
    if (options->runs && pw_scheme(&source->settings.coupling)->scripted &&
        (source->state != NULL || options->checkpoint != NULL))
        pw_say("note: %s", pw_script_checkpoint_note);
    return g_steal_pointer(&source);
}

bool pw_refuse(GError **error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = pw_one_line(message, 1000);
    g_set_error_literal(error, PW_ERROR, PW_ERROR_INPUT, line);
    return false;
}

void pw_print(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fputs(text, stdout); /* main() checks the stream at the end */
}

void pw_say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fflush(stdout);
    (void)fprintf(stderr, "pulsewave: %s\n", text);
}

/* Takes the list. */
static void say_each(GStrv warnings) {
    for (char **warning = warnings; *warning != NULL; warning++)
        pw_say("warning: %s", *warning);
    g_strfreev(warnings);
}

void pw_say_source_warnings(const PwSource *source) {
    say_each(pw_source_warnings(source));
}

void pw_say_warnings(const PwCase *c) {
    say_each(pw_case_warnings(c, pw_by_key));
}

bool pw_report_verdict(const PwVerdict *verdict, const PwCase *c, GError **error) {
    const bool failed = pw_outcome_failed(verdict->outcome);
    if (!failed && verdict->outcome != PW_OUTCOME_GROWING)
        return true;
    if (verdict->outcome == PW_OUTCOME_NO_SCRIPT)
        return pw_refuse(error, "%s", verdict->words);
    PwLimits limits;
    const bool predicted = pw_case_limits(c, &limits, NULL);
    const PwPrediction prediction = predicted ? pw_predict(c, &limits) : (PwPrediction){0};
    g_autofree char *reason = pw_reason(predicted ? &prediction : NULL, verdict, c, pw_by_key);
    g_autofree char *message = g_strdup_printf(
        "%s %s step %" G_GINT64_FORMAT " (t = %s s). %s",
        failed ? pw_outcome_key(verdict->outcome) : "warning: the run is going unstable",
        failed ? "in" : "as it ends at", verdict->step, pw_rounded(verdict->time, 6).text, reason);
    if (failed)
        g_set_error_literal(error, PW_ERROR, PW_ERROR_SIMULATION, message);
    else
        pw_say("%s", message);
    return !failed;
}

void pw_show_progress(const char *what, double share) {
    if (!isatty(STDERR_FILENO))
        return;
    (void)fflush(stdout);
    if (share < 1)
        (void)fprintf(stderr, "\r\033[K%s: %d%%", what, (int)(100 * share));
    else
        (void)fputs("\r\033[K", stderr);
}
