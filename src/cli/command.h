/* What the subcommands share. Results go to standard output, and everything else to standard error.
 */
#pragma once

#include "io/source.h"
#include "sim/verdict.h"

/* Every option of every command. They are kept as the user's bytes, and NULL if not given. */
typedef struct {
    char *file, *case_name;
    char **set, **vary;
    char *out, *checkpoint, *plots, *time, *size, *scale, *script, *jobs, *lesson, *show;
    char *unit, *time_unit, *column, *time_column, *from, *to, *period, *mean;
    gboolean keep_sign, sort, dark, present, error, check;
    bool runs; /* the command runs its case, and has nobody to ask for a script */
} PwOptions;

/* The error's code is the exit status. */
typedef bool PwCommandFunction(const PwOptions *options, GError **error);

PwCommandFunction pw_command_window, pw_command_run, pw_command_limits, pw_command_modes,
    pw_command_accuracy, pw_command_show, pw_command_import, pw_command_sweep, pw_command_paper,
    pw_command_snapshot, pw_command_record, pw_command_lessons;

/* CASE, or else the built-in `fallback`, or else the defaults; with --set applied. It warns of
 * an empty file and of keys that have no effect. */
PwSource *pw_open_case(const PwOptions *options, const char *fallback, GError **error);

/* The same with no warning, for a case that is yet to be varied. */
PwSource *pw_open_base_case(const PwOptions *options, const char *fallback, GError **error);

/* Refuses a coupling that runs a script while none is chosen. */
bool pw_check_script(const PwCoupling *coupling, GError **error);

/* Sets an error for bad input and returns false. */
G_GNUC_PRINTF(2, 3) bool pw_refuse(GError **error, const char *format, ...);

/* Both write UTF-8 as it is, in every locale. A message gets the program's name and a line end. */
G_GNUC_PRINTF(1, 2) void pw_print(const char *format, ...);
G_GNUC_PRINTF(1, 2) void pw_say(const char *format, ...);

void pw_say_source_warnings(const PwSource *source);
void pw_say_warnings(const PwCase *c);

/* Sets the error for a failed run, or warns of a growing sawtooth. False if the run failed. */
bool pw_report_verdict(const PwVerdict *verdict, const PwCase *c, GError **error);

/* One line that is rewritten in place, on a terminal only. A share of 1 clears it. */
void pw_show_progress(const char *what, double share);
