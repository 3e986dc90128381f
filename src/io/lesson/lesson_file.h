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

/* Whether a file is meant to hold lessons, by its suffix or its first line. */
bool pw_is_lesson_file(const char *path);

/* The text names no built-in case, so it stands alone. Reading it gives back the same lessons. */
char *pw_sequence_write(const PwSequence *sequence);
