/* Numbers and users' words as text, the same in every locale. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returned by value, so that pw_exact(x).text can stand in an argument list. */
typedef struct {
    char text[48];
} PwNumber;

/* The fewest digits that read back as the same double. */
PwNumber pw_exact(double value);

/* Rounded to significant digits for people: 0.159, 80000, 5.7e6. */
PwNumber pw_rounded(double value, int digits);

/* The nearest number that has only so many significant digits. */
double pw_round_to(double value, int digits);

/* With a fixed number of decimals. */
PwNumber pw_fixed(double value, int decimals);

/* Reads a whole text as a number: 2, 2.5, 1e-3, 0x10, or libconfig's 10L. It may be infinite. */
bool pw_parse_number(const char *text, double *value);

/* The same for an entry in the window: spaces are ignored, and a decimal comma is a point. */
bool pw_parse_typed_number(const char *text, double *value);

/* g_utf8_next_char(), which casts const away. */
static inline const char *pw_next_character(const char *at) {
    return at + g_utf8_skip[(guchar)*at];
}

/* Any bytes as one line of valid UTF-8, cut after `characters`. For labels and messages. */
char *pw_one_line(const char *text, int characters);

/* The edit distance, ignoring letter case, in which swapping two neighbours is one edit. */
int pw_edit_distance(const char *a, const char *b);
