/* A pass over a case file before libconfig sees it.
 *
 * libconfig silently wraps large integers, reads 010 as 8, drops the rest of a file after an
 * unclosed comment or string, follows @include, and names no key when it finds a duplicate. So it
 * is given the file's structure alone: each key and value is replaced by its number in a list of
 * tokens. A list of plain words is one token, however long. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { PW_TOKEN_WORD, PW_TOKEN_STRING, PW_TOKEN_LIST } PwTokenKind;

typedef struct {
    char *text; /* a string's has its escapes resolved; a list's is its inside, without comments */
    PwTokenKind kind;
    int line;
} PwToken;

typedef struct {
    GString *skeleton; /* as in "k0 = { k1 = 2; };", with the file's line breaks */
    GArray *tokens;    /* of PwToken */
    int line;          /* where the scan stopped */
} PwScan;

/* The scan must be cleared afterwards even if it fails. */
bool pw_case_scan(const char *text, PwScan *scan, GError **error);
void pw_scan_clear(PwScan *scan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PwScan, pw_scan_clear)
