/* Shows what was read from a waveform's file, and makes it an inlet once the user agrees. */
#pragma once

#include "app/files/document.h"
#include "io/waveform/cycle.h"

/* Takes `samples`, which have passed pw_cycle_check(). */
void pw_waveform_dialog_show(PwDocument *document, PwSampleSet *samples);
