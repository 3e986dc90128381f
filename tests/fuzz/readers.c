/* libFuzzer's entry to the readers of cases, snapshots and checkpoints. Whatever is accepted must
 * survive saving, and a checkpoint must be able to go on. */
#include "case/parameters.h"
#include "coupling/coupler_private.h"
#include "io/case/case_file.h"
#include "io/checkpoint.h"
#include "io/source.h"
#include "sim/simulation.h"

#include <stdint.h>
#include <string.h>

/* No mutation would ever get past the length and the checksum, so they are put right. */
static void reseal(guint8 *data, gsize length) {
    const guint64 total = GUINT64_TO_LE(length);
    gsize size = 32;
    memcpy(data + 16, &total, sizeof total);
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_checksum_update(checksum, data, (gssize)(length - size));
    g_checksum_get_digest(checksum, data + length - size, &size);
}

/* A valid mesh of the largest size takes seconds to build, and finds nothing new. */
static bool is_slow(const guint8 *data, gsize length) {
    g_autoptr(PwState) state = pw_checkpoint_decode(data, length, "fuzz", NULL);
    const PwPhysics *physics = state != NULL ? &state->settings.physics : NULL;
    return physics != NULL && physics->axial * (physics->radial + physics->layers) > 200;
}

int LLVMFuzzerTestOneInput(const uint8_t *input, size_t length) {
    g_autofree guint8 *data = g_memdup2(input, length);
    if (length >= 56 && pw_is_checkpoint(data, length)) {
        reseal(data, length);
        if (is_slow(data, length))
            return 0;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(PwSource) source = pw_source_decode(data, length, "fuzz", &error);
    if (source == NULL) {
        g_assert_true(g_str_has_prefix(error->message, "fuzz:"));
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
        return 0;
    }
    g_autofree char *text = pw_case_write(&source->settings);
    PwCase back;
    g_assert_true(pw_case_read(text, strlen(text), "saved", &back, NULL));
    g_assert_cmpuint(pw_case_compare(&back, &source->settings), ==, 0);
    if (source->state != NULL) {
        back.coupling.max_iterations = 10;
        g_autoptr(PwSimulation) sim = pw_simulation_start(&back, source->state);
        pw_simulation_step(sim);
        g_assert_true(pw_norm(sim->coupler->problem->at.size, sim->coupler->solution) >= 0);
    }
    return 0;
}
