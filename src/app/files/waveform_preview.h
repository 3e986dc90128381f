/* What the import dialog shows of a file under the choices made so far. */
#pragma once

#include "io/waveform/cycle.h"
#include "render/plot/plot.h"

typedef struct {
    PwCycle *cycle; /* NULL until the choices are complete and sound */
    PwPlot *plot;   /* of the bare numbers until then */
    char *figures;  /* the period, mean and peak; or what is still to be chosen, or wrong */
    GString *warnings, *notes; /* a line each */
    bool faulty;
} PwWaveformPreview;

/* The options name a column. `target` is the case that the waveform would drive. */
PwWaveformPreview pw_waveform_preview(const PwSampleSet *samples, PwCycleOptions options,
                                      const PwCase *target);
void pw_waveform_preview_clear(PwWaveformPreview *preview);
