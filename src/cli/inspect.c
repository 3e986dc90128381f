/* The commands that print facts about a case without running it. */
#include "base/error.h"
#include "base/text.h"
#include "case/warnings.h"
#include "cli/command.h"
#include "coupling/stability/modes.h"
#include "io/case/case_file.h"
#include "io/csv.h"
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
    const bool uniform = !pw_has_segment(&source->settings.physics); /* as the formulas assume */
    if (uniform)
        pw_print("sc_theory = %s\nlc_theory = %s\nlc_any_step = %s\n",
                 pw_exact(limits.sc_theory).text, pw_exact(limits.lc_theory).text,
                 pw_exact(limits.lc_any_step).text);
    pw_print("sc_discrete = %s\nlc_discrete = %s\n", pw_rounded(limits.sc_discrete, 9).text,
             pw_rounded(limits.lc_discrete, 9).text);
    const PwRing ring = pw_ring(&source->settings.physics, 1);
    if (uniform)
        pw_print("wall_mass = %s\nwall_stiffness = %s\nadded_mass = %s\n",
                 pw_rounded(ring.mass, 15).text, pw_rounded(ring.stiffness, 15).text,
                 pw_rounded(ring.added_mass, 15).text);
    if (pw_case_outlet_at_risk(&source->settings) || limits.outlet_gain > 1)
        pw_print("outlet_gain = %s\n", pw_rounded(limits.outlet_gain, 9).text);
    return true;
}

bool pw_command_modes(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_base_case(options, NULL, error);
    if (source == NULL)
        return false;
    PwCase *c = &source->settings;
    /* The factors use α under any scheme, so it must not be called idle. */
    const double alpha = c->coupling.alpha;
    c->coupling = pw_case_defaults().coupling;
    pw_say_source_warnings(source);
    PwProblem *problem = pw_problem_new(&c->physics);
    g_autoptr(PwModes) modes = pw_modes_compute(problem, &c->physics, c->dt, NULL);
    pw_problem_free(problem);
    if (modes == NULL) {
        g_set_error(error, PW_ERROR, PW_ERROR_SIMULATION,
                    "the modes cannot be computed: a matrix is singular");
        return false;
    }
    g_autoptr(GString) rows = g_string_new("mode,gain,sc_factor,lc_growth\n");
    for (int k = 0; k < modes->count; k++) {
        pw_csv_number(rows, k + 1);
        pw_csv_number(rows, modes->mode[k].gain);
        pw_csv_number(rows, pw_mode_sc_factor(modes, k, alpha));
        pw_csv_number(rows, pw_mode_lc_growth(modes, k, alpha));
        pw_csv_end_row(rows);
    }
    pw_print("%s", rows->str);
    return true;
}
