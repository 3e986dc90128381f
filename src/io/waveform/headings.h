/* The names and units that stand above a table's rows. */
#pragma once

#include "io/waveform/layout.h"
#include "io/waveform/samples.h"

/* Gives every column its name, and takes the units that are stated. */
void pw_read_headings(PwSamples *samples, const GArray *lines, const PwLayout *layout);
