/* Reading files of bounded size, and writing files whole or not at all. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* The first bytes of a file decide how large it may be. */
typedef gsize (*PwSizeLimit)(const guint8 *start, gsize length);

/* Fails, as bad input, if the file cannot be read or is over its limit. */
GBytes *pw_file_read(const char *path, PwSizeLimit limit, GError **error);

/* A file being written. It takes its place only when committed; until then the old one is whole. */
typedef struct {
    FILE *stream;
    char *path;      /* as the user gave it */
    char *target;    /* with links followed */
    char *temporary; /* NULL when the target is a device or a pipe, which cannot be replaced */
    int failure;     /* the first errno */
} PwDraft;

PwDraft *pw_draft_new(const char *path, GError **error);

/* An error is remembered until the commit. */
void pw_draft_write(PwDraft *draft, const void *data, gsize length);

bool pw_draft_commit(PwDraft *draft, GError **error);

/* Discards the draft unless it was committed. */
void pw_draft_free(PwDraft *draft);

bool pw_file_write(const char *path, const void *data, gsize length, GError **error);

/* Sets a system error such as "cannot write x: No space left on device", and returns false. */
bool pw_file_fail(const char *verb, const char *path, int number, GError **error);

/* Users' text as one harmless component of a file name. */
char *pw_file_safe_name(const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwDraft, pw_draft_free)
