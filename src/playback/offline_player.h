/* Plays a simulation on a view state with no clock and no thread, for snapshots and recordings. */
#pragma once

#include "playback/frame_source.h"
#include "view/view_state.h"

typedef struct {
    PwViewState *view_state;
    PwFrameSource *source;
    const gint *cancel;
} PwOfflinePlayer;

/* The arguments are those of pw_frame_source_new(). The view state shows the start, and has its
 * limits. */
PwOfflinePlayer *pw_offline_player_new(const PwCase *settings, const PwState *state,
                                       const gint *cancel);
void pw_offline_player_free(PwOfflinePlayer *offline);

/* Steps on to a later time and shows it. False if the run fails first; the failure is then shown.
 */
bool pw_offline_player_advance(PwOfflinePlayer *offline, double time);

/* Adds what the page needs besides the instant, and shows a failure as the last place of its
 * replay. */
void pw_offline_player_pose(PwOfflinePlayer *offline);

/* Fills in the stability map, which only the plots of a whole view state show. */
void pw_offline_player_complete_map(PwOfflinePlayer *offline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwOfflinePlayer, pw_offline_player_free)
