/* Runs programs as a user's shell would. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    int status; /* the exit status, or 128 + the signal */
    char *out, *err;
} Output;

/* Runs a line of sh in the scratch folder, with no display and the built pulsewave on the path. */
G_GNUC_PRINTF(1, 2) Output shell(const char *format, ...);
/* The same, for a line that must succeed. Returns what it printed. */
G_GNUC_PRINTF(1, 2) char *shell_ok(const char *format, ...);
void output_clear(Output *output);

/* Gives this process, and the programs that it starts, a decimal comma. False if it cannot. */
bool use_german_numbers(void);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Output, output_clear)
