/* Everything that a picture shows. The window fills a view state live, a snapshot fills one
 * directly, and the same drawing code reads both. */
#pragma once

#include "coupling/stability/modes.h"
#include "sim/exchange.h"
#include "study/cost.h"
#include "study/stability_map.h"
#include "study/whole_error.h"
#include "view/ghost.h"
#include "view/record.h"
#include "view/timeline.h"

/* What has changed in a view state. */
typedef enum {
    PW_CHANGED_INSTANT = 1 << 0, /* the fields on show */
    PW_CHANGED_FRAME = 1 << 1,   /* which step or sweep they belong to */
    PW_CHANGED_SETTINGS = 1 << 2,
    PW_CHANGED_STABILITY =
        1 << 3, /* the limits, the map, the modes, the costs or the record's rows */
    PW_CHANGED_PLAYING = 1 << 4,
    PW_CHANGED_ALL = (1 << 5) - 1,
} PwChange;

/* The chart of error against cost, which is filled in a point at a time. */
typedef struct {
    int planned, known; /* points; the plan is made once the limits have come */
    PwCostPoint points[PW_MAX_VARIANTS];
} PwCosts;

/* What tells one step's sweeps from another's. */
typedef struct {
    guint run;   /* goes up with each start */
    gint64 step; /* of the state that they start from */
    PwCase settings;
} PwExchangeId;

typedef struct {
    PwCase settings; /* as the controls stand, which may be ahead of the frame's */
    PwTimeline timeline;
    PwGhost *ghost; /* of the run before the last change; or NULL */
    guint run;
    bool concealed; /* a question is open, so nothing may tell what the run will do */

    /* These are worked out apart from the run, and may trail the settings for a moment. */
    PwStability stability;
    PwRunRecord record;
    PwModes *modes;       /* or NULL */
    PwExchange *exchange; /* or NULL */
    PwExchangeId exchange_id;
    PwCosts costs;
    PwWholeError whole_error; /* of the settings, over pw_measured_span() */
    int editing; /* the compared run, from 1, that follows the controls' coupling; or 0 */

    /* The instant on show. Until there is a frame, it is the channel at rest. */
    const PwFrame *frame; /* or NULL */
    int index;            /* of that frame in the timeline */
    double share;         /* how far the instant is from the frame before towards it */
    double time;          /* s */
    int iterate;          /* the exchange's sweep that stands in for the fields, or −1 */
    bool answered;        /* on the Why page: the wall has answered that sweep */
    int replay_end;       /* while a failure is replayed, the index of its last frame; else −1 */
    PwFields *fields;
    PwFields *compared[PW_MAX_COMPARED]; /* as many as the frame has; made when first needed */
    PwFields *reference;                 /* valid if the frame has one */
    PwFields *fine; /* at second order and Δt/8; NULL unless the frame has it */

    /* Pressures count from the pressure at rest. */
    PwScales colours;     /* these hold still, unless the user frees them or the run blows up */
    PwScales axes;        /* likewise, but they widen so that no curve is cut off */
    double headroom;      /* cm: how far the picture lets the wall bulge; it widens too */
    double magnification; /* the view's, or less where a sweep would leave the picture */
} PwViewState;

PwViewState *pw_view_state_new(const PwCase *settings);
void pw_view_state_free(PwViewState *view_state);

/* Drops the run and shows these settings at rest. */
void pw_view_state_reset(PwViewState *view_state, const PwCase *settings);

/* Takes new settings that have the same model, geometry and mesh. */
void pw_view_state_configure(PwViewState *view_state, const PwCase *settings);

/* Takes a frame. Call one of the next two functions before the view state is drawn again. */
void pw_view_state_append(PwViewState *view_state, PwFrame *frame);

/* Shows a frame of the timeline as it is. */
void pw_view_state_show(PwViewState *view_state, int index);

/* Shows a time between the two newest frames. Blending is linear, so a sawtooth keeps its teeth. */
void pw_view_state_show_time(PwViewState *view_state, double time);

/* The sweeps that belong to the frame on show: under its own settings, or on the Why page under the
 * controls'. Returns the frame that they start from, or NULL if there is none yet. */
PwFrame *pw_view_state_wanted_exchange(const PwViewState *view_state, PwExchangeId *id);

bool pw_exchange_id_equal(const PwExchangeId *a, const PwExchangeId *b);

/* The exchange if it is the one that is wanted, else NULL. */
const PwExchange *pw_view_state_exchange(const PwViewState *view_state);

/* Takes an exchange, which may be NULL. */
void pw_view_state_set_exchange(PwViewState *view_state, PwExchange *exchange,
                                const PwExchangeId *id);

/* Puts one of that exchange's sweeps in the place of the fields; −1 restores them. */
void pw_view_state_show_iterate(PwViewState *view_state, int iterate);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwViewState, pw_view_state_free)
