#include "case/warnings.h"

#include "base/text.h"
#include "case/windkessel_check.h"
#include "coupling/stability/outlet_gain.h"

enum { SEGMENT_CELLS = 4 }; /* the fewest pressure cells that follow a segment's shape */

bool pw_case_outlet_at_risk(const PwCase *c) {
    return pw_outlet_lags(&c->physics) &&
           pw_wave_speed(&c->physics) * c->dt > c->physics.length / 2;
}

GStrv pw_case_warnings(const PwCase *c, PwNaming naming) {
    GPtrArray *warnings = g_ptr_array_new();
    const PwInlet *inlet = &c->physics.inlet;
    if (inlet->shape == PW_INLET_PULSE && inlet->duration / c->dt < 4 - 1e-9)
        g_ptr_array_add(warnings, pw_phrase(c, naming,
                                            "The pulse spans fewer than four steps (%s), so "
                                            "they may miss it. Shorten {time.step}.",
                                            pw_rounded(inlet->duration / c->dt, 3).text));
    if (inlet->shape == PW_INLET_WAVEFORM && pw_inlet_period(inlet) / c->dt < 4 - 1e-9)
        g_ptr_array_add(warnings,
                        pw_phrase(c, naming,
                                  "The waveform's period spans fewer than four steps (%s), "
                                  "so they cannot follow it. Shorten {time.step}.",
                                  pw_rounded(pw_inlet_period(inlet) / c->dt, 3).text));
    const double extent = c->physics.segment.extent;
    if (pw_has_segment(&c->physics) && extent * c->physics.axial < SEGMENT_CELLS - 1e-9)
        g_ptr_array_add(warnings, pw_phrase(c, naming,
                                            "The segment spans only %s cells, too few to "
                                            "resolve it. Raise {mesh.axial} to %d or more.",
                                            pw_rounded(extent * c->physics.axial, 2).text,
                                            (int)pw_steps_in(SEGMENT_CELLS, extent)));
    char *windkessel = pw_windkessel_warning(c, naming);
    if (windkessel != NULL)
        g_ptr_array_add(warnings, windkessel);
    if (pw_case_outlet_at_risk(c))
        g_ptr_array_add(warnings,
                        pw_phrase(c, naming,
                                  "The wave travels %s cm in a step, over half the length, and the "
                                  "lagged outlet can go unstable by itself. Set {outlet.kind} to "
                                  "\"absorbing-implicit\" or shorten {time.step}.",
                                  pw_rounded(pw_wave_speed(&c->physics) * c->dt, 3).text));
    if (pw_coupling_rule(&c->coupling) == PW_RULE_MR &&
        c->coupling.criterion == PW_CRITERION_RESIDUAL)
        g_ptr_array_add(
            warnings,
            pw_phrase(
                c, naming,
                "The rule \"mr\" meets the residual criterion while the solution is still far "
                "out, by an amount that depends on the units and the scale of the case and "
                "not on {coupling.tolerance} alone. Set {coupling.criterion} to \"increment\"."));
    g_ptr_array_add(warnings, NULL);
    return (GStrv)g_ptr_array_free(warnings, FALSE);
}
