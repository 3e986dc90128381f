/* Lessons as text. docs/lesson-files.md defines the format. */
#pragma once

#include "io/lesson/lesson.h"

#define PW_LESSON_SUFFIX "lesson"
/* The key of a file's first line, whose value is the version. */
#define PW_LESSON_MARK "Pulsewave lessons"

enum { PW_LESSON_VERSION = 1, PW_MAX_LESSON_BYTES = 32 << 20 };

/* Reads bytes in any usual encoding. An error starts with `source` and the line. */
PwSequence *pw_sequence_read(const void *data, gsize length, const char *source, GError **error);

PwSequence *pw_sequence_open(const char *path, GError **error);

/* The same for a file that is to be watched, which must be a regular one. `text`, unless it is
 * NULL, gets its bytes. */
PwSequence *pw_sequence_open_text(const char *path, GBytes **text, GError **error);

/* Whether a file is meant to hold lessons, by its suffix or its first line. */
bool pw_is_lesson_file(const char *path);

/* The text names no built-in case, so it stands alone. Reading it gives back the same lessons. */
char *pw_sequence_write(const PwSequence *sequence);

/* Returns the bytes that were written. It writes nothing that would not open again. */
GBytes *pw_sequence_save(const PwSequence *sequence, const char *path, GError **error);

/* Whether a file has a comment, which writing it afresh would lose. */
bool pw_lesson_text_has_comments(GBytes *text);
