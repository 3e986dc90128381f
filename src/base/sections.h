/* Named lists of numbers: the form in which each part of a simulation gives up its state. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { PW_SECTION_NAME_BYTES = 32 }; /* with the final NUL */

typedef struct {
    char name[PW_SECTION_NAME_BYTES];
    GArray *values; /* of double */
} PwNamedValues;

typedef struct PwSections PwSections;

PwSections *pw_sections_new(void);
PwSections *pw_sections_copy(const PwSections *sections);
void pw_sections_free(PwSections *sections);
gsize pw_sections_bytes(const PwSections *sections);

/* In the order in which they were added. */
int pw_sections_count(const PwSections *sections);
const PwNamedValues *pw_sections_at(const PwSections *sections, int index);

/* Adds an empty section, whose name must be new, and returns its values to be filled. */
GArray *pw_sections_add(PwSections *sections, const char *name);
void pw_sections_put(PwSections *sections, const char *name, int count, const double *values);

/* NULL if there is no such section. */
const GArray *pw_sections_find(const PwSections *sections, const char *name);

/* Copies a section out. False, leaving `values` alone, unless it has exactly `count` of them. */
bool pw_sections_get(const PwSections *sections, const char *name, int count, double *values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSections, pw_sections_free)
