/* Several plots on a page, as a picture or as their numbers. */
#pragma once

#include "render/panels.h"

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
    bool figure;           /* the picture is that recording alone, in the shape of a slide */
} PwSheet;

PwSheet *pw_sheet_new(const char *title, int columns);

/* A figure of these panels, with their numbers. */
PwSheet *pw_sheet_of_panels(const PwViewState *view_state, const PwPanelList *panels);

/* The same for the panels that view.panels names. If it names none: Flow's plots, or another page's
 * panels above its plots. */
PwSheet *pw_sheet_of_view_state(const PwViewState *view_state);
void pw_sheet_free(PwSheet *sheet);

/* The CSV has a row a point: plot, curve, x_axis, x, y. */
GByteArray *pw_sheet_encode(const PwSheet *sheet, PwSheetFormat format, GError **error);

/* The format that a path's extension names. */
bool pw_sheet_format(const char *path, PwSheetFormat *format, GError **error);

/* In the format that the path's extension names. */
bool pw_sheet_save(const PwSheet *sheet, const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwSheet, pw_sheet_free)
