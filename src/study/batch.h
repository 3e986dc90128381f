/* Many whole runs at once, on all cores. */
#pragma once

#include "model/fields.h"
#include "study/prediction.h"

typedef struct {
    double time;
    PwCrossSection probe;
} PwProbeRow;

typedef struct {
    PwCase settings;
    bool predicted; /* false if the limits could not be computed */
    PwPrediction prediction;
    PwVerdict verdict; /* of the last step that was tried */
    gint64 steps;      /* that were valid */
    double mean_iterations;
    GArray *history; /* of PwProbeRow, a row a valid step; NULL unless it was asked for */
    double error; /* see coupling_error.h, over the valid steps; NaN if not asked for or unknown */
} PwRun;

typedef struct {
    bool keep_history;
    bool measure_error; /* solves the monolithic reference alongside */
    const gint *cancel; /* atomic, or NULL: once it is raised the run ends as cancelled */
} PwRunOptions;

typedef struct {
    int count;
    bool keep_histories, measure_errors;
    /* Gives run `index` its valid case. It is called from several threads. */
    void (*prepare)(int index, PwCase *settings, void *data);
    /* Receives each run, in order, on the calling thread, and owns its history. False stops. */
    bool (*receive)(int index, const PwRun *run, void *data);
    void *data;
} PwBatch;

/* One run, from rest to time.end or to its failure. */
PwRun pw_run(const PwCase *settings, const PwRunOptions *options);

/* The relative L² distance of p_mean from a reference's, over the steps that both histories have.
 */
double pw_run_error(const PwRun *run, const PwRun *reference);

void pw_batch_run(const PwBatch *batch);
