/* The record as one PDF: its table, and then the figures that were kept. */
#pragma once

#include "render/export/image.h"
#include "view/view_state.h"

/* In characters. With these, a row always fits on a page. */
enum { PW_MAX_NOTE = 1000, PW_MAX_AUTHOR = 100 };

typedef struct {
    PwImage *image;
    char *caption; /* plain */
} PwFigure;

/* A snapshot of what is on show, for paper. */
PwFigure *pw_figure_new(const PwViewState *view_state);
void pw_figure_free(PwFigure *figure);

/* `figures` holds PwFigure. `author` may be empty. */
GByteArray *pw_report_pdf(const PwRunRecord *record, const GPtrArray *figures, const char *author,
                          GError **error);
