#include "io/file.h"

#include "base/error.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool pw_file_fail(const char *verb, const char *path, int number, GError **error) {
    g_autofree char *shown = pw_one_line(path, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "cannot %s %s: %s", verb, shown,
                g_strerror(number));
    return false;
}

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

/* A descriptor for the draft's bytes, or −1 with errno set. */
static int open_draft(PwDraft *draft) {
    GStatBuf old;
    const bool exists = g_stat(draft->target, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return g_open(draft->target, O_WRONLY | O_CLOEXEC, 0);
    if (exists && g_access(draft->target, W_OK) != 0) /* a rename would ignore the protection */
        return -1;
    g_autofree char *folder = g_path_get_dirname(draft->target);
    g_autofree char *temporary = g_build_filename(folder, ".pulsewave-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return -1;
    if (exists)
        (void)fchmod(descriptor, old.st_mode & 0777); /* not every file system has modes */
    draft->temporary = g_steal_pointer(&temporary);
    return descriptor;
}

PwDraft *pw_draft_new(const char *path, GError **error) {
    g_autoptr(PwDraft) draft = g_new0(PwDraft, 1);
    char *resolved = realpath(path, NULL);
    draft->path = g_strdup(path);
    draft->target = g_strdup(resolved != NULL ? resolved : path);
    free(resolved);
    const int descriptor = open_draft(draft);
    draft->stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (draft->stream != NULL)
        return g_steal_pointer(&draft);
    pw_file_fail("write", path, errno, error);
    return NULL;
}

static void note_failure(PwDraft *draft, bool failed) {
    if (failed && draft->failure == 0)
        draft->failure = errno != 0 ? errno : EIO;
}

void pw_draft_write(PwDraft *draft, const void *data, gsize length) {
    note_failure(draft, length > 0 && fwrite(data, 1, length, draft->stream) != length);
}

bool pw_draft_commit(PwDraft *draft, GError **error) {
    note_failure(draft, fflush(draft->stream) != 0);
    /* Only a file that replaces another has anything to lose in a power cut. */
    if (draft->temporary != NULL && g_file_test(draft->target, G_FILE_TEST_EXISTS))
        note_failure(draft, g_fsync(fileno(draft->stream)) != 0);
    note_failure(draft, fclose(g_steal_pointer(&draft->stream)) != 0);
    if (draft->failure == 0 && draft->temporary != NULL)
        note_failure(draft, g_rename(draft->temporary, draft->target) != 0);
    if (draft->failure != 0)
        return pw_file_fail("write", draft->path, draft->failure, error);
    g_clear_pointer(&draft->temporary, g_free);
    return true;
}

void pw_draft_free(PwDraft *draft) {
    if (draft == NULL)
        return;
    if (draft->stream != NULL)
        (void)fclose(draft->stream);
    if (draft->temporary != NULL)
        g_unlink(draft->temporary);
    g_free(draft->path);
    g_free(draft->target);
    g_free(draft->temporary);
    g_free(draft);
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
