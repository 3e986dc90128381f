#include "view/frame.h"

bool pw_looks_like_a_wall(const PwFields *fields) {
    for (int i = 0; i < fields->fluid.columns; i++)
        if (ABS(pw_fields_interface(fields, i).r) > 0.6 * pw_grid_top(&fields->fluid, i))
            return false;
    return true;
}

PwFrame *pw_frame_ref(PwFrame *frame) {
    g_atomic_int_inc(&frame->references);
    return frame;
}

void pw_frame_unref(PwFrame *frame) {
    if (frame == NULL || !g_atomic_int_dec_and_test(&frame->references))
        return;
    for (PwFrameRun *run = frame->runs; run < frame->runs + frame->count; run++) {
        pw_fields_free(run->fields);
        pw_state_free(run->state);
        g_free(run->trace.iterates);
        g_clear_pointer(&run->calls, g_bytes_unref);
    }
    g_free(frame);
}

gsize pw_frame_bytes(const PwFrame *frame) {
    gsize bytes = sizeof *frame;
    for (const PwFrameRun *run = frame->runs; run < frame->runs + frame->count; run++) {
        bytes += sizeof *run + (run->fields != NULL ? pw_fields_bytes(run->fields) : 0) +
                 (gsize)run->trace.count * sizeof(PwIterate);
        bytes += run->calls != NULL ? g_bytes_get_size(run->calls) : 0;
        bytes += run->state != NULL ? pw_state_bytes(run->state) : 0;
    }
    return bytes;
}
