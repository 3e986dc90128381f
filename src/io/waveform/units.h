/* The units that a waveform can come in, and how people spell them. */
#pragma once

#include <stdbool.h>

typedef enum { PW_MEASURES_TIME, PW_MEASURES_FLOW, PW_MEASURES_PRESSURE } PwMeasures;

typedef struct {
    const char *name;   /* as typed: "m3/s" */
    const char *symbol; /* as shown: "m³/s" */
    PwMeasures measures;
    double cgs; /* its size in s, cm³/s or dyn/cm² */
    const char
        *spellings; /* in lower case and without punctuation, a space on either side of each */
} PwFileUnit;

/* Ends with a NULL name. */
extern const PwFileUnit pw_file_units[];

/* The unit that the whole text spells, or NULL. */
const PwFileUnit *pw_file_unit(const char *text);

/* "s, ms, …" for time, else the units of flow and pressure. */
char *pw_file_unit_names(bool time);
