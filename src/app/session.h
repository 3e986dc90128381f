/* A window's player, driven by its frame clock. Widgets read the view state, send commands through
 * here, and follow the signal "changed", whose argument is a set of PwChange flags.
 *
 * "editing" comes before each edit of the case. Its argument says that the edit carries on the one
 * before, as in a drag. Turning to another page or panel, zooming and orbiting are no edits. */
#pragma once

#include "case/parameters.h"
#include "playback/player.h"

#include <adwaita.h>

#define PW_TYPE_SESSION (pw_session_get_type())
G_DECLARE_FINAL_TYPE(PwSession, pw_session, PW, SESSION, GObject)

/* `clock` is a widget that outlives every command. */
PwSession *pw_session_new(GtkWidget *clock, const PwCase *settings);

/* After a command to the player, call pw_session_update(). */
PwPlayer *pw_session_player(PwSession *self);
const PwViewState *pw_session_view_state(PwSession *self);
const PwCase *pw_session_settings(PwSession *self);

/* Announces what has changed, together with `changes`, and keeps the clock running if it must. */
void pw_session_update(PwSession *self, unsigned changes);

/* Applies a user's edit of the settings, unless the result is not valid. */
bool pw_session_edit(PwSession *self, const PwCase *settings, GError **error);

/* An edit to valid settings, which then play from rest. */
void pw_session_start_with(PwSession *self, const PwCase *settings);

/* Goes back to earlier settings, which is no edit. The user goes on looking at the same place. */
void pw_session_restore(PwSession *self, const PwCase *settings);

/* Calls `update` now, and after each of the given changes for as long as `object` lives. */
typedef void (*PwUpdate)(void *object);
void pw_session_follow(PwSession *self, unsigned changes, PwUpdate update, void *object);
