#include "io/png_case.h"

#include "base/error.h"
#include "base/text.h"
#include "io/case/case_file.h"

#include <string.h>
#include <zlib.h>

/* A chunk is its length, its type, its data and a CRC. The first one, IHDR, has 13 bytes of data.
 */
enum { SIGNATURE = 8, FIELD = 4, OVERHEAD = 3 * FIELD, AFTER_HEADER = SIGNATURE + OVERHEAD + 13 };

/* The type and the keyword; then no compression, no language and no translated keyword. */
static const char OPENING[] = "iTXtpulsewave-case\0\0\0\0";

bool pw_is_png(const guint8 *data, gsize length) {
    return length >= SIGNATURE && memcmp(data, "\x89PNG\r\n\x1a\n", SIGNATURE) == 0;
}

static void put_field(GByteArray *out, gsize value) {
    const guint32 field = GUINT32_TO_BE((guint32)value);
    g_byte_array_append(out, (const guint8 *)&field, FIELD);
}

static gsize field_at(const guint8 *at) {
    guint32 field = 0;
    memcpy(&field, at, FIELD);
    return GUINT32_FROM_BE(field);
}

void pw_png_embed_case(GByteArray *png, const PwCase *c) {
    g_autofree char *text = pw_case_write(c);
    g_autoptr(GByteArray) chunk = g_byte_array_new();
    put_field(chunk, sizeof OPENING - FIELD + strlen(text));
    g_byte_array_append(chunk, (const guint8 *)OPENING, sizeof OPENING);
    g_byte_array_append(chunk, (const guint8 *)text, (guint)strlen(text));
    put_field(chunk, crc32(0, chunk->data + FIELD, chunk->len - FIELD));

    const guint rest = png->len - AFTER_HEADER;
    g_byte_array_set_size(png, png->len + chunk->len);
    memmove(png->data + AFTER_HEADER + chunk->len, png->data + AFTER_HEADER, rest);
    memcpy(png->data + AFTER_HEADER, chunk->data, chunk->len);
}

bool pw_png_read_case(const guint8 *data, gsize length, const char *source, PwCase *c,
                      GError **error) {
    const char *fault = "this picture holds no case: it is not a Pulsewave snapshot, or an editor "
                        "has removed the case";
    for (gsize at = SIGNATURE; at < length; at += OVERHEAD + field_at(data + at)) {
        if (length - at < OVERHEAD || field_at(data + at) > length - at - OVERHEAD) {
            fault = "the picture is truncated";
            break;
        }
        const guint8 *body = data + at + FIELD;
        const gsize size = FIELD + field_at(data + at);
        if (size < sizeof OPENING || memcmp(body, OPENING, sizeof OPENING) != 0)
            continue;
        if (crc32(0, body, (uInt)size) == field_at(body + size))
            return pw_case_read(body + sizeof OPENING, size - sizeof OPENING, source, c, error);
        fault = "the case in this picture is damaged: its checksum does not match";
        break;
    }
    g_autofree char *shown = pw_one_line(source, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s: %s", shown, fault);
    return false;
}
