/* Which column holds the times, and which could hold the signal. Columns count from 0. */
#pragma once

#include "io/waveform/samples.h"

typedef struct {
    int time;   /* or −1 */
    int frames; /* a column that only numbers the rows, or −1 */
} PwRoles;

PwRoles pw_find_roles(const PwSamples *samples);

bool pw_is_signal_column(const PwSamples *samples, PwRoles roles, int column);

/* The column that is the signal beyond doubt, or −1. */
int pw_obvious_column(const PwSamples *samples, PwRoles roles);

/* The unit of flow or pressure that the file states for a column, or NULL. */
const PwFileUnit *pw_stated_unit(const PwSamples *samples, PwRoles roles, int column);

/* Likewise for the times. */
const PwFileUnit *pw_stated_time_unit(const PwSamples *samples, PwRoles roles);

/* By its name, with or without its unit, or by its number from 1. −1, with an error, if that is not
 * one column of signal. */
int pw_find_column(const PwSamples *samples, PwRoles roles, const char *text, GError **error);

/* The columns of signal, as in "2 (Q), 3 (Qmls)". */
char *pw_list_columns(const PwSamples *samples, PwRoles roles);

/* The first row whose value is not above the one before, or 0 if there is none. */
guint pw_first_fall(const GArray *values);
