#include "sim/state.h"

double pw_clock_time(const PwClock *clock, gint64 step, double dt) {
    return clock->origin + (double)(step - clock->origin_step) * dt;
}

void pw_clock_save(const PwClock *clock, PwSections *sections) {
    const double values[] = {(double)clock->step, (double)clock->origin_step, clock->origin};
    pw_sections_put(sections, "clock", G_N_ELEMENTS(values), values);
}

bool pw_clock_restore(PwClock *clock, const PwSections *sections) {
    double values[3] = {0};
    if (!pw_sections_get(sections, "clock", G_N_ELEMENTS(values), values) ||
        !(values[0] <= 1e15 && values[1] <= values[0] && values[1] >= 0 && values[2] >= 0))
        return false;
    *clock = (PwClock){(gint64)values[0], (gint64)values[1], values[2]};
    return true;
}

PwState *pw_state_new(const PwCase *settings) {
    return g_memdup2(&(PwState){*settings, pw_sections_new()}, sizeof(PwState));
}

PwState *pw_state_copy(const PwState *state) {
    return g_memdup2(&(PwState){state->settings, pw_sections_copy(state->sections)},
                     sizeof(PwState));
}

void pw_state_free(PwState *state) {
    if (state == NULL)
        return;
    pw_sections_free(state->sections);
    g_free(state);
}

gsize pw_state_bytes(const PwState *state) {
    return sizeof *state + pw_sections_bytes(state->sections);
}

double pw_state_time(const PwState *state) {
    PwClock clock = {0};
    pw_clock_restore(&clock, state->sections);
    return pw_clock_time(&clock, clock.step, state->settings.dt);
}
