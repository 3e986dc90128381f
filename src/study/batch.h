/* Many whole runs at once, on all cores. */
#pragma once

#include "model/fields.h"
#include "study/prediction.h"

typedef struct {
    double time;
    PwSection probe;
} PwRecord;

typedef struct {
    PwCase settings;
    bool predicted; /* false if the limits could not be computed */
    PwPrediction prediction;
    PwVerdict verdict; /* of the last step that was tried */
    gint64 steps;      /* that were valid */
    double mean_iterations;
    GArray *history; /* of PwRecord, a row a valid step; NULL unless it was asked for */
} PwRun;

typedef struct {
    int count;
    bool keep_histories;
    /* Gives run `index` its valid case. It is called from several threads. */
    void (*prepare)(int index, PwCase *settings, void *data);
    /* Receives each run, in order, on the calling thread, and owns its history. False stops. */
    bool (*receive)(int index, const PwRun *run, void *data);
    void *data;
} PwBatch;

/* One run, from rest to time.end or to its failure. */
PwRun pw_run(const PwCase *settings, bool keep_history);

/* The relative L² distance of p_mean from a reference's, over the steps that both histories have.
 */
double pw_run_error(const PwRun *run, const PwRun *reference);

void pw_batch_run(const PwBatch *batch);
