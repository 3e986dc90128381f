/* An animation for slides: numbered PNG frames of a case from its start to time.end, at the view's
 * pace, and a video too if ffmpeg is installed. A failure is recorded like any other event. */
#pragma once

#include "render/export/snapshot.h"

#include <gio/gio.h>

enum { PW_RECORDING_RATE = 25, PW_RECORDING_MAX_FRAMES = 15000 };

typedef struct {
    PwCase settings;
    PwSnapshotStyle style;
    const char *folder;
    GCancellable *cancellable; /* or NULL */
    /* Told the share that is done, on the recording thread. May be NULL. */
    void (*progress)(double share, void *data);
    void *data;
} PwRecording;

/* Returns a sentence on what was written. After an error or a cancellation, the frames so far stay.
 * `verdict` gets the run's last, unless it is NULL. */
char *pw_recording_write(const PwRecording *recording, PwVerdict *verdict, GError **error);
