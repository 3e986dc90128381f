#include "render/export/recording.h"

#include "base/child.h"
#include "base/error.h"
#include "base/interrupt.h"
#include "base/text.h"
#include "base/threads/cores.h"
#include "io/file.h"
#include "io/folder.h"
#include "playback/offline_player.h"
#include "view/replay.h"
#include "view/shown.h"

#include <glib-unix.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

enum { FRAMES_A_PLACE = 8 }; /* of a replay */

static const char VIDEO[] = "animation.mp4";

typedef struct {
    const PwRecording *recording;
    PwFolder *folder;
    int frames;
} Camera;

/* Writes the view state as the next `copies` frames. */
static bool shoot(Camera *camera, const PwViewState *view_state, int copies, GError **error) {
    if (g_cancellable_set_error_if_cancelled(camera->recording->cancellable, error))
        return false;
    g_autoptr(PwImage) image = pw_snapshot_draw(view_state, &camera->recording->style);
    g_autoptr(GByteArray) png = pw_snapshot_encode(image, &view_state->settings, error);
    for (int k = 0; k < copies && png != NULL; k++) {
        g_autofree char *name = g_strdup_printf("frame_%05d.png", camera->frames++);
        if (!pw_folder_write(camera->folder, name, png->data, png->len, error))
            return false;
    }
    return png != NULL;
}

static bool shoot_failure(Camera *camera, PwViewState *view_state, GError **error) {
    PwReplay replay;
    if (view_state->settings.view.page == PW_PAGE_FLOW && pw_replay_find(view_state, &replay)) {
        for (int place = replay.first; place <= replay.last; place++) {
            pw_replay_show(&replay, view_state, place);
            if (!shoot(camera, view_state, FRAMES_A_PLACE, error))
                return false;
        }
    }
    return shoot(camera, view_state, PW_RECORDING_RATE, error);
}

static bool shoot_run(Camera *camera, PwOfflinePlayer *offline, int intervals, GError **error) {
    const PwRecording *recording = camera->recording;
    for (int k = 0; k <= intervals; k++) {
        const bool valid =
            pw_offline_player_advance(offline, recording->settings.end * k / intervals);
        pw_offline_player_pose(offline);
        if (!valid)
            return shoot_failure(camera, offline->view_state, error);
        if (!shoot(camera, offline->view_state, 1, error))
            return false;
        if (recording->progress != NULL)
            recording->progress((k + 1.0) / (intervals + 1), recording->data);
    }
    return true;
}

/* H.264 plays everywhere, but some distributions build ffmpeg without it. */
static bool has_h264(const char *ffmpeg) {
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL,
                         ffmpeg, "-nostdin", "-encoders", NULL);
    g_autofree char *list = NULL;
    if (process != NULL)
        g_subprocess_communicate_utf8(process, NULL, NULL, &list, NULL, NULL);
    return list != NULL && strstr(list, " libx264 ") != NULL;
}

/* Reads until ffmpeg has ended. False if a signal or the user comes first. */
static bool hear_out(int descriptor, GCancellable *cancellable, GString *complaint) {
    while (!pw_interrupted() && !g_cancellable_is_cancelled(cancellable)) {
        char text[512];
        if (!pw_child_await(descriptor))
            continue;
        const ssize_t length = read(descriptor, text, sizeof text);
        if (length <= 0)
            return true;
        g_string_append_len(complaint, text, length);
    }
    return false;
}

/* It runs inside the folder, so that no character of the user's path means anything to it. */
static GSubprocess *start_ffmpeg(const Camera *camera, const char *ffmpeg, int complaints,
                                 GError **error) {
    const bool h264 = has_h264(ffmpeg);
    g_autofree char *rate = g_strdup_printf("%d", PW_RECORDING_RATE);
    g_autofree char *threads = g_strdup_printf("%d", pw_cores_count());
    g_autoptr(GSubprocessLauncher) launcher = pw_child_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_set_cwd(launcher, camera->folder->path);
    g_subprocess_launcher_take_stderr_fd(launcher, complaints);
    /* Left to itself, the older codec keeps to 200 kbit/s and smears the picture. */
    return g_subprocess_launcher_spawn(
        launcher, error, ffmpeg, "-nostdin", "-loglevel", "error", "-filter_threads", threads,
        "-threads", threads, "-framerate", rate, "-i", "frame_%05d.png", "-vf",
        "crop=trunc(iw/2)*2:trunc(ih/2)*2,scale=out_color_matrix=bt709:out_range=tv,format=yuv420p,"
        "setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1:range=tv",
        "-threads", threads, "-c:v", h264 ? "libx264" : "mpeg4", h264 ? "-crf" : "-q:v",
        h264 ? "23" : "2", VIDEO, NULL);
}

/* A signal waits until ffmpeg and its unfinished video have gone. */
static bool encode_video(const Camera *camera, const char *ffmpeg, GError **error) {
    g_autofree char *video = pw_folder_claim(camera->folder, VIDEO);
    g_autoptr(GString) complaint = g_string_new(NULL);
    int ends[2];
    if (!g_unix_open_pipe(ends, FD_CLOEXEC, error))
        return false;
    pw_interrupt_hold();
    g_autoptr(GSubprocess) process = start_ffmpeg(camera, ffmpeg, ends[1], error);
    const bool made = process != NULL &&
                      hear_out(ends[0], camera->recording->cancellable, complaint) &&
                      g_subprocess_wait_check(process, NULL, NULL);
    close(ends[0]);
    if (process != NULL && !made) {
        pw_child_end(process);
        g_unlink(video);
        g_autofree char *shown = pw_one_line(complaint->str, 300);
        if (!g_cancellable_set_error_if_cancelled(camera->recording->cancellable, error))
            g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM,
                        "the frames are written, but ffmpeg failed: %s", shown);
    }
    pw_interrupt_release();
    return made;
}

static void raise_flag(G_GNUC_UNUSED GCancellable *cancellable, void *flag) {
    g_atomic_int_set((gint *)flag, 1);
}

static bool film(Camera *camera, int intervals, PwVerdict *verdict, GError **error) {
    GCancellable *cancellable = camera->recording->cancellable;
    gint cancel = 0;
    const gulong handler =
        cancellable != NULL
            ? g_cancellable_connect(cancellable, G_CALLBACK(raise_flag), &cancel, NULL)
            : 0;
    pw_cores_enter();
    g_autoptr(PwOfflinePlayer) offline =
        pw_offline_player_new(&camera->recording->settings, NULL, &cancel);
    const bool done = shoot_run(camera, offline, intervals, error);
    pw_cores_leave();
    g_cancellable_disconnect(cancellable, handler);
    if (verdict != NULL)
        *verdict = pw_shown_verdict(offline->view_state);
    return done;
}

char *pw_recording_write(const PwRecording *recording, PwVerdict *verdict, GError **error) {
    const PwCase *c = &recording->settings;
    const double intervals = ceil(c->end / pw_slow_motion(c) * PW_RECORDING_RATE);
    if (intervals >= PW_RECORDING_MAX_FRAMES) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "this would take %s frames, and the limit is %d; shorten time.end or raise "
                    "view.speed",
                    pw_rounded(intervals + 1, 9).text, PW_RECORDING_MAX_FRAMES);
        return NULL;
    }
    g_autoptr(PwFolder) folder =
        pw_folder_open(recording->folder, "recording", "frame_[0-9]+\\.png|animation\\.mp4", error);
    Camera camera = {recording, folder, 0};
    g_autofree char *ffmpeg = g_find_program_in_path("ffmpeg");
    if (folder == NULL || !film(&camera, (int)intervals, verdict, error) ||
        (ffmpeg != NULL && !encode_video(&camera, ffmpeg, error)))
        return NULL;
    g_autofree char *shown = pw_one_line(folder->path, 400);
    return g_strchomp(g_strdup_printf("Wrote %d frames%s to %s.%s %s", camera.frames,
                                      ffmpeg != NULL ? " and animation.mp4" : "", shown,
                                      ffmpeg != NULL ? "" : " Install ffmpeg to get a video too.",
                                      folder->notice != NULL ? folder->notice : ""));
}
