/* A draft is a hidden file beside its target, and is renamed over it. Where a new file could not be
 * all that the old one is, the draft is kept in memory and the old file is overwritten. */
#include "io/draft.h"

#include "base/interrupt.h"
#include "io/file_error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { MAX_LINKS = 40 };

struct PwDraft {
    char *path;      /* as the user gave it */
    char *target;    /* with links followed */
    char *temporary; /* the hidden file, or NULL */
    FILE *stream;    /* to that file, or to a target that is no regular file; else NULL */
    GString *memory; /* else the bytes to overwrite the target with */
    int failure;     /* the first errno */
};

/* N if the path is /dev/fd/N by any name of that folder, else −1. */
static int descriptor_named(const char *path) {
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    guint64 number = 0;
    if (!g_ascii_string_to_unsigned(name, 10, 0, G_MAXINT, &number, NULL))
        return -1;
    g_autofree char *real = realpath(folder, NULL), *descriptors = realpath("/dev/fd", NULL);
    return real != NULL && g_strcmp0(real, descriptors) == 0 ? (int)number : -1;
}

/* It stops at a descriptor, whose link only tells which file it was opened on. */
static char *follow_links(const char *path) {
    char *at = g_strdup(path);
    for (int k = 0; k < MAX_LINKS && descriptor_named(at) < 0; k++) {
        g_autofree char *link = g_file_read_link(at, NULL), *folder = g_path_get_dirname(at);
        if (link == NULL)
            break;
        g_free(at);
        at = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return at;
}

/* One that closes on exec was not inherited: it is one of the program's own files. */
static int share_descriptor(int descriptor) {
    if (fcntl(descriptor, F_GETFD) == 0 && (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY)
        return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    errno = EBADF;
    return -1;
}

/* Access lists are among them. A security label is not counted, since a new file gets its own. */
static bool has_attributes(G_GNUC_UNUSED const char *path) {
#ifdef __linux__
    char names[4096];
    const ssize_t length = listxattr(path, names, sizeof names);
    for (const char *name = names; name < names + MAX(length, 0); name += strlen(name) + 1)
        if (!g_str_has_prefix(name, "security."))
            return true;
#endif
    return false;
}

static bool attach(PwDraft *draft, int descriptor) {
    draft->stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    return draft->stream != NULL;
}

static bool open_temporary(PwDraft *draft) {
    g_autofree char *folder = g_path_get_dirname(draft->target);
    draft->temporary = g_build_filename(folder, ".pulsewave-XXXXXX", NULL);
    pw_interrupt_hold();
    if (attach(draft, g_mkstemp_full(draft->temporary, O_WRONLY | O_CLOEXEC, 0666)))
        return true;
    g_clear_pointer(&draft->temporary, g_free);
    pw_interrupt_release();
    return false;
}

static void discard(PwDraft *draft) {
    if (draft->stream != NULL)
        (void)fclose(g_steal_pointer(&draft->stream));
    if (draft->temporary == NULL)
        return;
    g_unlink(draft->temporary);
    g_clear_pointer(&draft->temporary, g_free);
    pw_interrupt_release();
}

static bool open_replacement(PwDraft *draft, const GStatBuf *old) {
    if (g_access(draft->target, W_OK) != 0) /* a rename would ignore the protection */
        return false;
    if (old->st_nlink == 1 && !has_attributes(draft->target) && open_temporary(draft) &&
        fchown(fileno(draft->stream), old->st_uid, old->st_gid) == 0) {
        (void)fchmod(fileno(draft->stream), old->st_mode & 0777); /* not every disk has modes */
        return true;
    }
    discard(draft);
    draft->memory = g_string_new(NULL);
    return true;
}

/* False with errno set. */
static bool open_draft(PwDraft *draft) {
    const int descriptor = descriptor_named(draft->target);
    GStatBuf old;
    if (descriptor >= 0)
        return attach(draft, share_descriptor(descriptor));
    if (g_stat(draft->path, &old) != 0)
        return errno == ENOENT && open_temporary(draft);
    if (!S_ISREG(old.st_mode))
        return attach(draft, g_open(draft->path, O_WRONLY | O_CLOEXEC, 0));
    return open_replacement(draft, &old);
}

PwDraft *pw_draft_new(const char *path, GError **error) {
    g_autoptr(PwDraft) draft = g_new0(PwDraft, 1);
    draft->path = g_strdup(path);
    draft->target = follow_links(path);
    if (open_draft(draft))
        return g_steal_pointer(&draft);
    pw_file_fail("write", path, errno, error);
    return NULL;
}

static void note_failure(PwDraft *draft, bool failed) {
    if (failed && draft->failure == 0)
        draft->failure = errno != 0 ? errno : EIO;
}

void pw_draft_write(PwDraft *draft, const void *data, gsize length) {
    if (draft->memory != NULL)
        g_string_append_len(draft->memory, data, (gssize)length);
    else
        note_failure(draft, length > 0 && fwrite(data, 1, length, draft->stream) != length);
}

static bool write_from_start(int descriptor, const char *data, gsize length) {
    for (gsize done = 0; done < length;) {
        const ssize_t written = pwrite(descriptor, data + done, length - done, (off_t)done);
        if (written <= 0)
            return false;
        done += (gsize)written;
    }
    return true;
}

/* If the disk fills up, the old bytes go back into the room that they had. */
static void overwrite(PwDraft *draft, int descriptor) {
    const GString *bytes = draft->memory;
    const off_t old_size = lseek(descriptor, 0, SEEK_END);
    g_autofree char *old = g_malloc(bytes->len + 1);
    const ssize_t kept = pread(descriptor, old, bytes->len, 0);
    note_failure(draft,
                 !write_from_start(descriptor, bytes->str, bytes->len) || g_fsync(descriptor) != 0);
    if (draft->failure != 0 && kept > 0)
        write_from_start(descriptor, old, (gsize)kept);
    note_failure(draft,
                 ftruncate(descriptor, draft->failure == 0 ? (off_t)bytes->len : old_size) != 0);
}

static void commit_in_place(PwDraft *draft) {
    const int mode = g_access(draft->target, R_OK) == 0 ? O_RDWR : O_WRONLY;
    const int descriptor = g_open(draft->target, mode | O_CREAT | O_CLOEXEC, 0666);
    note_failure(draft, descriptor < 0);
    if (descriptor < 0)
        return;
    pw_interrupt_hold();
    overwrite(draft, descriptor);
    note_failure(draft, close(descriptor) != 0);
    pw_interrupt_release();
}

static void commit_stream(PwDraft *draft) {
    note_failure(draft, fflush(draft->stream) != 0);
    /* Only a file that replaces another has anything to lose in a power cut. */
    if (draft->temporary != NULL && g_file_test(draft->target, G_FILE_TEST_EXISTS))
        note_failure(draft, g_fsync(fileno(draft->stream)) != 0);
    note_failure(draft, fclose(g_steal_pointer(&draft->stream)) != 0);
    if (draft->failure != 0 || draft->temporary == NULL)
        return;
    note_failure(draft, g_rename(draft->temporary, draft->target) != 0);
    if (draft->failure == 0) {
        g_clear_pointer(&draft->temporary, g_free);
        pw_interrupt_release();
    }
}

bool pw_draft_commit(PwDraft *draft, GError **error) {
    if (draft->memory != NULL)
        commit_in_place(draft);
    else
        commit_stream(draft);
    return draft->failure == 0 || pw_file_fail("write", draft->path, draft->failure, error);
}

void pw_draft_free(PwDraft *draft) {
    if (draft == NULL)
        return;
    discard(draft);
    if (draft->memory != NULL)
        g_string_free(draft->memory, TRUE);
    g_free(draft->path);
    g_free(draft->target);
    g_free(draft);
}
