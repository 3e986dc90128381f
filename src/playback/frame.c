#include "playback/frame.h"

PwFrame *pw_frame_ref(PwFrame *frame) {
    g_atomic_int_inc(&frame->references);
    return frame;
}

void pw_frame_unref(PwFrame *frame) {
    if (frame == NULL || !g_atomic_int_dec_and_test(&frame->references))
        return;
    pw_state_free(frame->state);
    pw_fields_free(frame->fields);
    g_free(frame->trace.iterates);
    g_free(frame->trace.eta_r);
    g_free(frame->reference);
    g_free(frame);
}

gsize pw_frame_bytes(const PwFrame *frame) {
    const gsize columns = (gsize)frame->fields->fluid.columns;
    return sizeof *frame + pw_state_bytes(frame->state) + pw_fields_bytes(frame->fields) +
           (gsize)frame->trace.count * (sizeof(PwIterate) + columns * sizeof(double)) +
           columns * sizeof(PwSection);
}
