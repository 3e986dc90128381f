/* The three quantities that have a slider, and the marks under each slider's track. */
#pragma once

#include "render/plot/plot.h"
#include "view/view_state.h"

typedef enum { PW_KNOB_ALPHA, PW_KNOB_RATIO, PW_KNOB_STEP } PwKnob;

/* In the unit that the user sees: Δt is in milliseconds. */
double pw_knob_get(PwKnob knob, const PwCase *c);
bool pw_knob_set(PwKnob knob, PwCase *c, double value, GError **error);

/* The usual range, widened to hold the value and the limit. */
PwSpan pw_knob_span(PwKnob knob, const PwViewState *view_state);

/* Hatches where the current scheme is predicted to fail, and labels the limit. `track` is the strip
 * that `axis` spans, and `width` is that of the whole surface. */
void pw_draw_track(PwKnob knob, const PwViewState *view_state, const PwPen *pen, const PwAxis *axis,
                   PwRect track, double width);
