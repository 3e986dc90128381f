/* The script that the scheme "own" runs. It is one choice for the whole process and no part of a
 * case, so nothing that is saved or opened can name a program. Any thread may call these. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Reads the file, which every run that starts from now on will use. It starts no process. Call it
 * only for a file that the user has chosen. A failure leaves the choice as it was. */
bool pw_script_choose(const char *path, GError **error);
void pw_script_forget(void);

/* Counts the choices, so that what an earlier one gave can be dropped. 0 while there is none. */
guint pw_script_version(void);

/* The file's name, as one line that lasts as long as the process; NULL while there is none. */
const char *pw_script_name(void);

/* The file's full path, a zero byte and its text; NULL while there is none. */
GBytes *pw_script_contents(void);

/* What to tell a user who saves or resumes a run of a script. */
extern const char pw_script_checkpoint_note[];
