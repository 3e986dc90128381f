/* A run's coupling error, against the monolithic solution of the same case:
 *
 *     √(Σ‖η_r − η_r,monolithic‖² / Σ‖η_r,monolithic‖²), over the interface's nodes and the steps.
 */
#pragma once

#include "sim/simulation.h"

/* Sums of squares, cm². Start from {0}. */
typedef struct {
    double difference, reference;
} PwErrorSums;

static inline PwErrorSums pw_error_of_value(double value, double exact) {
    return (PwErrorSums){(value - exact) * (value - exact), exact * exact};
}

/* The two sums of one step. */
PwErrorSums pw_error_of_step(const PwFields *fields, const PwFields *reference);

static inline PwErrorSums pw_error_add(PwErrorSums a, PwErrorSums b) {
    return (PwErrorSums){a.difference + b.difference, a.reference + b.reference};
}

/* 0 while the two agree, and NaN if only the reference has never moved. */
double pw_error_value(PwErrorSums sums);

/* Solves the reference alongside a run. */
typedef struct PwErrorMeter PwErrorMeter;

/* Starts the reference where pw_simulation_start() starts the run, from the same arguments. */
PwErrorMeter *pw_error_meter_new(const PwCase *settings, const PwState *state);
void pw_error_meter_free(PwErrorMeter *meter);

/* To be called after each step that the run takes, with its fields. Returns the error since the
 * start, or NaN once the reference has failed. */
double pw_error_meter_step(PwErrorMeter *meter, const PwFields *fields);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwErrorMeter, pw_error_meter_free)
