/* The commands that render without a display. */
#include "case/comparison.h"
#include "cli/command.h"
#include "playback/offline_player.h"
#include "render/export/recording.h"
#include "render/export/sheet.h"
#include "view/shown.h"

#include <math.h>

static bool read_style(const PwOptions *options, PwSnapshotStyle *style, GError **error) {
    double scale = 1, sides[2] = {1280, 720};
    if (options->scale != NULL && !(pw_parse_number(options->scale, &scale) && scale > 0))
        return pw_refuse(error, "--scale %s: expected a positive number, such as 2",
                         options->scale);
    if (options->size != NULL) {
        g_auto(GStrv) parts = g_strsplit_set(options->size, "xX", -1);
        if (g_strv_length(parts) != 2 || !pw_parse_number(parts[0], &sides[0]) ||
            !pw_parse_number(parts[1], &sides[1]))
            return pw_refuse(error, "--size %s: expected a width and a height, as in 1920x1080",
                             options->size);
    }
    *style = (PwSnapshotStyle){(int)fmin(fmax(round(scale * sides[0]), 0), 1e9),
                               (int)fmin(fmax(round(scale * sides[1]), 0), 1e9), options->dark};
    return pw_snapshot_style_check(style, error);
}

static bool read_time(const PwOptions *options, const PwSource *source, double *time,
                      GError **error) {
    const double start = source->state != NULL ? pw_state_time(source->state) : 0;
    const double last = start + PW_MAX_STEPS * source->settings.dt;
    *time = source->state != NULL ? start : source->settings.end;
    if (options->time == NULL ||
        (pw_parse_number(options->time, time) && *time >= start * (1 - 1e-12) && *time <= last))
        return true;
    return pw_refuse(error, "--time %s: expected seconds from %s to %s, with a decimal point",
                     options->time, pw_rounded(start, 9).text, pw_rounded(last, 3).text);
}

/* A picture is never written over a file of another kind by a slip of the hand. */
static bool check_names(const PwOptions *options, GError **error) {
    PwSheetFormat format = PW_SHEET_PNG;
    if (options->out == NULL && options->plots == NULL)
        return pw_refuse(error, "snapshot needs --out FILE.png");
    if (options->out != NULL && !g_str_has_prefix(options->out, "/dev/") &&
        !(pw_sheet_format(options->out, &format, NULL) && format == PW_SHEET_PNG))
        return pw_refuse(
            error, "--out %s: a snapshot's name ends in .png; --plots writes SVG, PDF and CSV",
            options->out);
    return options->plots == NULL || pw_sheet_format(options->plots, &format, error);
}

/* A compared run that fails is part of the picture, and no failure of the command. */
static bool report(const PwVerdict *verdict, const PwCase *c, GError **error) {
    return c->view.page == PW_PAGE_COMPARE || pw_report_verdict(verdict, c, error);
}

/* A picture also runs what it compares. */
static PwSource *open_case(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_case(options, NULL, error);
    for (int k = 0; source != NULL && k < pw_compared_count(&source->settings); k++)
        if (!pw_check_script(&source->settings.view.compared.runs[k], error))
            return NULL;
    return g_steal_pointer(&source);
}

bool pw_command_snapshot(const PwOptions *options, GError **error) {
    PwSnapshotStyle style;
    double time = 0;
    g_autoptr(PwSource) source = open_case(options, error);
    if (source == NULL || !read_time(options, source, &time, error) ||
        !read_style(options, &style, error) || !check_names(options, error))
        return false;
    pw_say_warnings(&source->settings);
    g_autoptr(PwOfflinePlayer) offline =
        pw_offline_player_new(&source->settings, source->state, NULL);
    pw_offline_player_advance(offline, time);
    pw_offline_player_pose(offline);
    const PwVerdict verdict = pw_shown_verdict(offline->view_state);
    if (options->out != NULL) {
        g_autoptr(PwImage) image = pw_snapshot_draw(offline->view_state, &style);
        if (!pw_snapshot_save(image, &offline->view_state->settings, options->out, error))
            return false;
    }
    if (options->plots != NULL) {
        pw_offline_player_complete_map(offline);
        g_autoptr(PwSheet) sheet = pw_sheet_of_view_state(offline->view_state);
        if (!pw_sheet_save(sheet, options->plots, error))
            return false;
    }
    return report(&verdict, &source->settings, error);
}

static void show_recording(double share, G_GNUC_UNUSED void *data) {
    pw_show_progress("recording", share);
}

bool pw_command_record(const PwOptions *options, GError **error) {
    if (options->out == NULL)
        return pw_refuse(error, "record needs --out DIR");
    PwRecording recording = {.folder = options->out, .progress = show_recording};
    g_autoptr(PwSource) source = open_case(options, error);
    if (source == NULL || !read_style(options, &recording.style, error))
        return false;
    recording.settings = source->settings;
    pw_say_warnings(&source->settings);
    PwVerdict verdict;
    g_autofree char *summary = pw_recording_write(&recording, &verdict, error);
    pw_show_progress("recording", 1);
    if (summary == NULL)
        return false;
    pw_say("%s", summary);
    return report(&verdict, &source->settings, error);
}
