#include "sim/state.h"

PwState *pw_state_new(const PwCase *settings) {
    PwState *state = g_new(PwState, 1);
    state->settings = *settings;
    for (int i = 0; i < PW_STATE_SECTIONS; i++)
        state->sections[i] = g_array_new(FALSE, FALSE, sizeof(double));
    return state;
}

PwState *pw_state_copy(const PwState *state) {
    PwState *copy = pw_state_new(&state->settings);
    for (int i = 0; i < PW_STATE_SECTIONS; i++)
        g_array_append_vals(copy->sections[i], state->sections[i]->data, state->sections[i]->len);
    return copy;
}

void pw_state_free(PwState *state) {
    if (state == NULL)
        return;
    for (int i = 0; i < PW_STATE_SECTIONS; i++)
        g_array_unref(state->sections[i]);
    g_free(state);
}

gsize pw_state_bytes(const PwState *state) {
    gsize bytes = sizeof *state;
    for (int i = 0; i < PW_STATE_SECTIONS; i++) /* a GArray rounds up to a power of two */
        bytes += (gsize)1 << g_bit_storage(state->sections[i]->len * sizeof(double));
    return bytes;
}

double pw_state_time(const PwState *state) {
    const double *clock = &g_array_index(state->sections[PW_STATE_CLOCK], double, 0);
    return clock[2] + (clock[0] - clock[1]) * state->settings.dt;
}
