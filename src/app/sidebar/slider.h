/* A logarithmic slider with a typed entry, and marks for where the scheme is predicted to fail. */
#pragma once

#include "app/session.h"
#include "render/charts/slider_track.h"

#define PW_TYPE_SLIDER (pw_slider_get_type())
G_DECLARE_FINAL_TYPE(PwSlider, pw_slider, PW, SLIDER, AdwBin)

void pw_slider_bind(PwSlider *self, PwSession *session, PwKnob knob);
