/* An output folder in which one command's files never mix with an earlier one's, and nothing is
 * deleted or overwritten.
 *
 * A hidden list records the files that were written. The next command of the same kind first moves
 * those into earlier-1/, earlier-2/, … If a file that is not on the list has a name that it needs,
 * it writes into a new subfolder instead. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    char *path;   /* where the files go */
    char *notice; /* what was done about earlier files, for the user; or NULL */
    FILE *list;
} PwFolder;

/* `kind` is a word such as "run". `names` is a regular expression for every name that it may write.
 */
PwFolder *pw_folder_open(const char *path, const char *kind, const char *names, GError **error);
void pw_folder_free(PwFolder *folder);

/* Puts a name on the list and returns its path. */
char *pw_folder_claim(PwFolder *folder, const char *name);

bool pw_folder_write(PwFolder *folder, const char *name, const void *data, gsize length,
                     GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwFolder, pw_folder_free)
