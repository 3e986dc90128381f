/* A run's folder: case.cfg, history.csv, and the VTK series fluid.pvd and wall.pvd. */
#pragma once

#include "io/draft.h"
#include "io/folder.h"
#include "model/fields.h"
#include "sim/verdict.h"

typedef struct {
    PwFolder *folder;
    PwCase settings;
    const double *run_error;
    PwDraft *history;
    PwDraft *collections[2]; /* the fluid's and the wall's */
} PwSeries;

/* Unless `run_error` is NULL, each row of the history ends with the value there. */
PwSeries *pw_series_open(const char *path, const PwCase *settings, const double *run_error,
                         GError **error);

/* Adds a valid step, or the instant at which the run starts. */
bool pw_series_add(PwSeries *series, const PwVerdict *verdict, const PwFields *fields,
                   GError **error);

/* Puts the history and the two .pvd files in place. */
bool pw_series_close(PwSeries *series, GError **error);

void pw_series_free(PwSeries *series);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSeries, pw_series_free)
