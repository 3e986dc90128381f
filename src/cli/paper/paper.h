/* The parts of `pulsewave paper`: Tests I to V of Renzi and Vergara, arXiv:2511.01035. */
#pragma once

#include "cli/command.h"
#include "io/folder.h"
#include "render/export/sheet.h"
#include "study/batch.h"

typedef struct {
    char *const *set; /* the user's --set, applied on top of every case */
    PwFolder *folder;
    GError *error; /* the first one; nothing is run or written after it */
} PwPaper;

/* A built-in case with assignments, separated by spaces, and then the user's. */
G_GNUC_PRINTF(3, 4)
PwCase pw_paper_case(PwPaper *paper, const char *name, const char *assignments, ...);

/* Runs the cases on all cores. Returns an array of PwRun, with histories, or NULL after an error.
 */
GArray *pw_paper_run(const PwPaper *paper, const PwCase *cases, int count);

void pw_paper_write(PwPaper *paper, const char *name, const void *data, gsize length);

/* Writes name.png, name.svg and name.csv. */
void pw_paper_figure(PwPaper *paper, const char *name, const PwSheet *sheet);

/* Prints a row in columns, and appends it to a CSV table. The list ends with NULL. */
void pw_paper_row(GString *csv, const char *const *cells);

void pw_paper_table_1(PwPaper *paper);
void pw_paper_table_2(PwPaper *paper);
void pw_paper_table_3(PwPaper *paper);
void pw_paper_test_1_figure(PwPaper *paper);
void pw_paper_test_4(PwPaper *paper);
void pw_paper_test_5(PwPaper *paper);
