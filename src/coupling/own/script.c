#include "coupling/own/script.h"

#include "base/error.h"
#include "base/text.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { MOST_BYTES = 1 << 20 };

const char pw_script_checkpoint_note[] =
    "A checkpoint does not hold the script's variables. They start anew when it is resumed.";

static struct {
    GMutex lock; /* guards the rest */
    GBytes *contents;
    const char *name;
    guint choices;
} chosen;

/* Takes the contents. */
static void replace(GBytes *contents, const char *name) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) held = g_mutex_locker_new(&chosen.lock);
    g_clear_pointer(&chosen.contents, g_bytes_unref);
    chosen.contents = contents;
    chosen.name = name;
    chosen.choices++;
}

/* Returns what is wrong with the file, or NULL. */
static const char *append_file(GString *text, const char *path) {
    FILE *file = fopen(path, "rbe");
    if (file == NULL)
        return g_strerror(errno);
    g_autofree char *bytes = g_malloc(MOST_BYTES + 1);
    const gsize length = fread(bytes, 1, MOST_BYTES + 1, file);
    const char *problem = ferror(file) ? g_strerror(errno) : NULL;
    (void)fclose(file);
    if (length > MOST_BYTES)
        return "it is over 1 MiB, which is too large for a script";
    if (memchr(bytes, 0, length) != NULL)
        return "it is not text in UTF-8, which Python needs";
    g_string_append_len(text, bytes, (gssize)length);
    return problem;
}

bool pw_script_choose(const char *path, GError **error) {
    g_autofree char *full = g_canonicalize_filename(path, NULL), *base = g_path_get_basename(path);
    g_autoptr(GString) contents = g_string_new_len(full, (gssize)strlen(full) + 1);
    const char *problem = append_file(contents, path);
    if (problem != NULL) {
        g_autofree char *shown = pw_one_line(path, 400);
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s: %s", shown, problem);
        return false;
    }
    g_autofree char *name = pw_one_line(base, 40);
    replace(g_string_free_to_bytes(g_steal_pointer(&contents)), g_intern_string(name));
    return true;
}

void pw_script_forget(void) {
    replace(NULL, NULL);
}

guint pw_script_version(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) held = g_mutex_locker_new(&chosen.lock);
    return chosen.contents != NULL ? chosen.choices : 0;
}

const char *pw_script_name(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) held = g_mutex_locker_new(&chosen.lock);
    return chosen.name;
}

GBytes *pw_script_contents(void) {
    G_GNUC_UNUSED g_autoptr(GMutexLocker) held = g_mutex_locker_new(&chosen.lock);
    return chosen.contents != NULL ? g_bytes_ref(chosen.contents) : NULL;
}
