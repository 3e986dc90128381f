/* Several plots on a page, as a picture or as their numbers. */
#pragma once

#include "playback/view_state.h"
#include "render/plot/plot.h"

typedef enum {
    PW_SHEET_PNG,
    PW_SHEET_SVG,
    PW_SHEET_PDF,
    PW_SHEET_CSV,
    PW_SHEET_FORMATS
} PwSheetFormat;

/* By format, without the dot. */
extern const char *const pw_sheet_extensions[PW_SHEET_FORMATS];

typedef struct {
    char *title; /* plain text */
    int columns;
    GPtrArray *plots;      /* row by row; the sheet owns them */
    cairo_surface_t *page; /* a recording that stands above the plots, or NULL */
} PwSheet;

PwSheet *pw_sheet_new(const char *title, int columns);

/* With the page on show: Flow's charts, or another's panels and their numbers. */
PwSheet *pw_sheet_of_view_state(const PwViewState *view_state);
void pw_sheet_free(PwSheet *sheet);

/* The CSV has a row a point: plot, curve, x_axis, x, y. */
GByteArray *pw_sheet_encode(const PwSheet *sheet, PwSheetFormat format, GError **error);

/* The format that a path's extension names. */
bool pw_sheet_format(const char *path, PwSheetFormat *format, GError **error);

/* In the format that the path's extension names. */
bool pw_sheet_save(const PwSheet *sheet, const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSheet, pw_sheet_free)
