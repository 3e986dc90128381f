#include "io/folder.h"

#include "base/text.h"
#include "io/file.h"
#include "io/file_error.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

/* Makes the first of prefix-1, prefix-2, … that does not exist. */
static char *new_subfolder(const char *path, const char *prefix, GError **error) {
    for (int number = 1;; number++) {
        g_autofree char *sub = g_strdup_printf("%s/%s-%d", path, prefix, number);
        if (g_mkdir(sub, 0777) == 0)
            return g_steal_pointer(&sub);
        if (errno != EEXIST) {
            pw_file_fail("create", sub, errno, error);
            return NULL;
        }
    }
}

/* Finds the folder's files that match `names`. False if one of them is not on the list. */
static bool find_earlier(const PwFolder *folder, const char *list_path, const char *names,
                         GPtrArray *earlier) {
    g_autofree char *text = NULL, *pattern = g_strdup_printf("^(%s)$", names);
    g_auto(GStrv) lines =
        g_strsplit(g_file_get_contents(list_path, &text, NULL, NULL) ? text : "", "\n", -1);
    g_autoptr(GHashTable) listed = g_hash_table_new(g_str_hash, g_str_equal);
    for (char **line = lines; *line != NULL; line++)
        g_hash_table_add(listed, *line);
    g_autoptr(GRegex) ours = g_regex_new(pattern, G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
    g_autoptr(GDir) dir = g_dir_open(folder->path, 0, NULL);
    for (const char *name = NULL; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
        if (!g_regex_match(ours, name, 0, NULL))
            continue;
        if (!g_hash_table_contains(listed, name))
            return false;
        g_ptr_array_add(earlier, g_strdup(name));
    }
    return dir != NULL;
}

static bool move_aside(PwFolder *folder, const GPtrArray *earlier, GError **error) {
    g_autofree char *aside = new_subfolder(folder->path, "earlier", error);
    if (aside == NULL)
        return false;
    for (guint k = 0; k < earlier->len; k++) {
        g_autofree char *from = g_build_filename(folder->path, earlier->pdata[k], NULL);
        g_autofree char *to = g_build_filename(aside, earlier->pdata[k], NULL);
        if (g_rename(from, to) != 0)
            return pw_file_fail("move", from, errno, error);
    }
    g_autofree char *shown = pw_one_line(aside, 400);
    folder->notice = g_strdup_printf("The earlier results are now in %s.", shown);
    return true;
}

/* Opens the list without emptying it. False, with no error, if another command is using it. */
static bool lock_list(PwFolder *folder, const char *list_path, GError **error) {
    folder->list = g_fopen(list_path, "ae");
    if (folder->list == NULL)
        return pw_file_fail("write in", folder->path, errno, error);
    return flock(fileno(folder->list), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

PwFolder *pw_folder_open(const char *path, const char *kind, const char *names, GError **error) {
    if (g_mkdir_with_parents(path, 0777) != 0) {
        pw_file_fail("create the folder", path, errno, error);
        return NULL;
    }
    g_autoptr(PwFolder) folder = g_new0(PwFolder, 1);
    folder->path = g_strdup(path);
    g_autofree char *list_path = g_strdup_printf("%s/.pulsewave-%s.list", path, kind);
    g_autoptr(GPtrArray) earlier = g_ptr_array_new_with_free_func(g_free);
    const bool locked = lock_list(folder, list_path, error);
    if (folder->list == NULL)
        return NULL;
    if (locked && find_earlier(folder, list_path, names, earlier)) {
        if (earlier->len > 0 && !move_aside(folder, earlier, error))
            return NULL;
        if (ftruncate(fileno(folder->list), 0) == 0)
            return g_steal_pointer(&folder);
        pw_file_fail("write", list_path, errno, error);
        return NULL;
    }
    g_autofree char *sub = new_subfolder(path, kind, error);
    PwFolder *instead = sub != NULL ? pw_folder_open(sub, kind, names, error) : NULL;
    if (instead != NULL) {
        g_autofree char *shown = pw_one_line(sub, 400);
        instead->notice = g_strdup_printf(
            "The folder has other files with the same names, so the results go to %s.", shown);
    }
    return instead;
}

void pw_folder_free(PwFolder *folder) {
    if (folder == NULL)
        return;
    if (folder->list != NULL)
        (void)fclose(folder->list);
    g_free(folder->path);
    g_free(folder->notice);
    g_free(folder);
}

char *pw_folder_claim(PwFolder *folder, const char *name) {
    /* A name that misses the list is only taken for the user's own the next time. */
    (void)fprintf(folder->list, "%s\n", name);
    (void)fflush(folder->list);
    return g_build_filename(folder->path, name, NULL);
}

bool pw_folder_write(PwFolder *folder, const char *name, const void *data, gsize length,
                     GError **error) {
    g_autofree char *path = pw_folder_claim(folder, name);
    return pw_file_write(path, data, length, error);
}
