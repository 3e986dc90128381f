/* A file being written. It takes its place only when committed; until then the old one is whole. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct PwDraft PwDraft;

/* Links are followed, dangling ones too. A device, a pipe or a descriptor such as /dev/stdout is
 * written to as it stands. */
PwDraft *pw_draft_new(const char *path, GError **error);

/* An error is remembered until the commit. */
void pw_draft_write(PwDraft *draft, const void *data, gsize length);

bool pw_draft_commit(PwDraft *draft, GError **error);

/* Discards the draft unless it was committed. */
void pw_draft_free(PwDraft *draft);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwDraft, pw_draft_free)
