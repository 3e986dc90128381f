/* Plays a simulation on a stage with no clock and no thread, for snapshots and recordings. */
#pragma once

#include "playback/producer.h"
#include "playback/stage.h"

typedef struct {
    PwStage *stage;
    PwProducer *producer;
} PwReel;

/* The arguments are those of pw_producer_new(). The stage shows the start, and has its limits. */
PwReel *pw_reel_new(const PwCase *settings, const PwState *state, const gint *cancel);
void pw_reel_free(PwReel *reel);

/* Steps on to a later time and shows it. False if the run fails first; the failure is then shown.
 */
bool pw_reel_advance(PwReel *reel, double time);

/* Fills in the stability map, which only the plots of a whole stage show. */
void pw_reel_complete_map(PwReel *reel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwReel, pw_reel_free)
