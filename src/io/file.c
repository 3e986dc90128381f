#include "io/file.h"

#include "base/error.h"
#include "base/text.h"
#include "io/draft.h"
#include "io/file_error.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

GBytes *pw_file_read(const char *path, PwSizeLimit limit, GError **error) {
    g_autofree char *shown = pw_one_line(path, 400);
    g_autoptr(GByteArray) bytes = g_byte_array_new();
    FILE *stream = g_fopen(path, "rb");
    int failure = stream == NULL ? errno : 0;
    GStatBuf status = {0};
    gsize allowed = G_MAXSIZE, size = g_stat(path, &status) == 0 ? (gsize)status.st_size : 0;
    while (stream != NULL && failure == 0 && !feof(stream) && size <= allowed) {
        guint8 block[16384];
        const gsize length = fread(block, 1, sizeof block, stream);
        failure = ferror(stream) ? errno : 0;
        if (bytes->len == 0)
            allowed = limit(block, length);
        g_byte_array_append(bytes, block, (guint)length);
        size = MAX(size, bytes->len); /* a pipe has no size to ask for */
    }
    if (stream != NULL)
        (void)fclose(stream);
    if (failure != 0)
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "cannot read %s: %s", shown,
                    g_strerror(failure));
    else if (size > allowed)
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "%s: too large; the limit for a file of this kind is %d MiB", shown,
                    (int)(allowed >> 20));
    else
        return g_byte_array_free_to_bytes(g_steal_pointer(&bytes));
    return NULL;
}

bool pw_file_differs(const char *path, GBytes *bytes) {
    GStatBuf status;
    if (g_stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return false;
    g_autofree char *now = NULL;
    gsize length = 0;
    if ((gsize)status.st_size != g_bytes_get_size(bytes) ||
        !g_file_get_contents(path, &now, &length, NULL))
        return true;
    g_autoptr(GBytes) held = g_bytes_new_static(now, length);
    return !g_bytes_equal(held, bytes);
}

bool pw_file_write(const char *path, const void *data, gsize length, GError **error) {
    g_autoptr(PwDraft) draft = pw_draft_new(path, error);
    if (draft == NULL)
        return false;
    pw_draft_write(draft, data, length);
    return pw_draft_commit(draft, error);
}

char *pw_file_safe_name(const char *text) {
    g_autofree char *line = pw_one_line(text, 50);
    const char *name = g_strstrip(g_strdelimit(line, "/\\:*?\"<>|", '_'));
    name += strspn(name, ".- ");
    return g_strdup(*name != '\0' ? name : "case");
}
