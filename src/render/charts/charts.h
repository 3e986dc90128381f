/* The plots of a stage. To add one, write its function and give it a row in pw_charts. */
#pragma once

#include "playback/stage.h"
#include "render/plot/plot.h"

typedef struct {
    const char *id;   /* in the window's template */
    const char *name; /* for screen readers and menus */
    unsigned changes; /* the PwChange flags after which it has to be drawn again */
    PwPlot *(*build)(const PwStage *stage);
} PwChart;

/* Ends with a NULL id. */
extern const PwChart pw_charts[];

PwPlot *pw_chart_displacement(const PwStage *stage);
PwPlot *pw_chart_pressure(const PwStage *stage);
PwPlot *pw_chart_history(const PwStage *stage);
PwPlot *pw_chart_coupling(const PwStage *stage);
PwPlot *pw_chart_map(const PwStage *stage);

/* False if the user has hidden the monolithic reference, or if the run on show is that very run. */
bool pw_reference_wanted(const PwStage *stage);
/* Each scheme keeps one colour in every plot. */
PwInk pw_scheme_ink(PwScheme scheme);

/* The map's horizontal coordinate for a pw_map_place(): it shows Δt in milliseconds. */
double pw_map_unit(const PwCase *c);
