/* The units that a waveform can come in, and how people spell them. */
#pragma once

#include <stdbool.h>

typedef enum {
    PW_MEASURES_UNKNOWN,
    PW_MEASURES_TIME,
    PW_MEASURES_FLOW,
    PW_MEASURES_PRESSURE,
    PW_MEASURES_VELOCITY,
} PwMeasures;

typedef struct {
    const char *name;   /* as typed: "m3/s" */
    const char *symbol; /* as shown: "m³/s" */
    PwMeasures measures;
    double cgs;            /* its size in s, cm³/s, dyn/cm² or cm/s */
    const char *spellings; /* in lower case, without punctuation, and between spaces */
} PwFileUnit;

/* Starts with the second, and ends with a NULL name. */
extern const PwFileUnit pw_file_units[];

/* The unit that the whole text spells, or NULL. */
const PwFileUnit *pw_file_unit(const char *text);

/* "s, ms, …" for time, else the units of a signal. */
char *pw_file_unit_names(bool time);
