/* The writing behind each export. A job has its own copy of everything that it needs. */
#pragma once

#include "app/files/job.h"
#include "render/export/sheet.h"
#include "render/export/snapshot.h"

typedef struct {
    char *path; /* of a file or a folder */
    PwCase settings;
    PwSnapshotStyle style;
    PwImage *image;    /* for a snapshot */
    PwSheet *sheet;    /* for the plots */
    GPtrArray *frames; /* of PwFrame: a checkpoint's one, or a VTK series */
    int run;           /* whose solution is taken from those frames */
} PwExport;

void pw_export_free(void *data);

extern const PwJobKind pw_snapshot_job, pw_record_job, pw_plots_job, pw_vtk_job, pw_checkpoint_job;
