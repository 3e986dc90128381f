/* A run's error as the window reports it: over the inlet's last period, or since the last change of
 * settings if that is later. */
#pragma once

#include "study/coupling_error.h"

typedef struct {
    GArray *spans; /* sums over runs of steps, oldest first; their number is bounded */
    int stride;    /* steps in each */
} PwRunningError;

void pw_running_error_init(PwRunningError *error);
void pw_running_error_clear(PwRunningError *error);

/* Forgets the steps so far. */
void pw_running_error_restart(PwRunningError *error);

/* Adds a step. With `steps` > 0, only so many of the latest count. */
void pw_running_error_add(PwRunningError *error, PwErrorSums sums, double steps);

/* NaN before the first step. */
double pw_running_error_value(const PwRunningError *error);
