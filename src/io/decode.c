#include "io/decode.h"

#include "base/error.h"

#include <stdbool.h>
#include <string.h>

static bool starts_with(const guint8 *data, gsize length, const char *mark, gsize size) {
    return length >= size && memcmp(data, mark, size) == 0;
}

/* Without a mark, the zero byte in a case's first character gives UTF-16 away. */
static const char *wide_encoding(const guint8 *data, gsize length) {
    if (starts_with(data, length, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(data, length, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (starts_with(data, length, "\xff\xfe", 2) || (length >= 2 && data[0] != 0 && data[1] == 0))
        return "UTF-16LE";
    if (starts_with(data, length, "\xfe\xff", 2) || (length >= 2 && data[0] == 0 && data[1] != 0))
        return "UTF-16BE";
    return NULL;
}

/* Byte by byte where need be, so that a Latin-1 line pasted into a UTF-8 file spoils nothing. */
static void append_narrow(GString *text, const char *data, gsize length) {
    const char *end = data + length, *stop = NULL;
    while (!g_utf8_validate_len(data, (gsize)(end - data), &stop)) {
        g_string_append_len(text, data, stop - data);
        g_autofree char *letter =
            (guint8)*stop < 0xa0 ? g_convert(stop, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL)
                                 : NULL;
        if (letter != NULL && *letter != '\0')
            g_string_append(text, letter);
        else
            g_string_append_unichar(text, (guint8)*stop);
        data = stop + 1;
    }
    g_string_append_len(text, data, end - data);
}

char *pw_decode_text(const guint8 *data, gsize length, GError **error) {
    const char *encoding = wide_encoding(data, length);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autofree char *converted = NULL;
    if (encoding != NULL)
        converted =
            g_convert((const char *)data, (gssize)length, "UTF-8", encoding, NULL, &length, NULL);
    if (encoding != NULL && converted == NULL) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "it starts like %s text, but is cut short or is not text", encoding);
        return NULL;
    }
    if (length > 0)
        append_narrow(text, encoding != NULL ? converted : (const char *)data, length);
    if (strlen(text->str) != text->len) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "it has zero bytes, so it is not a case file, a checkpoint or a snapshot");
        return NULL;
    }
    char *result = g_string_free(g_steal_pointer(&text), FALSE), *out = result;
    const char *in = result;
    while (g_str_has_prefix(in, "\ufeff"))
        in += strlen("\ufeff");
    for (; *in != '\0'; in++)
        if (in[0] != '\r' || in[1] != '\n')
            *out++ = (char)(*in == '\r' ? '\n' : *in);
    *out = '\0';
    return result;
}
