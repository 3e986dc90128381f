/* The commands that print facts about a case without running it. */
#include "base/text.h"
#include "case/warnings.h"
#include "cli/command.h"
#include "io/case_file.h"
#include "study/prediction.h"

bool pw_command_show(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_case(options, NULL, error);
    if (source == NULL)
        return false;
    g_autofree char *text = pw_case_write(&source->settings);
    pw_print("%s", text);
    return true;
}

bool pw_command_limits(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_case(options, NULL, error);
    PwLimits limits;
    if (source == NULL || !pw_case_limits(&source->settings, &limits, error))
        return false;
    if (pw_case_outlet_at_risk(&source->settings))
        pw_say_warnings(&source->settings);
    pw_print(
        "sc_theory = %s\nlc_theory = %s\nlc_any_step = %s\nsc_discrete = %s\nlc_discrete = %s\n",
        pw_exact(limits.sc_theory).text, pw_exact(limits.lc_theory).text,
        pw_exact(limits.lc_any_step).text, pw_rounded(limits.sc_discrete, 9).text,
        pw_rounded(limits.lc_discrete, 9).text);
    return true;
}
