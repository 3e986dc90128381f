#include "io/checkpoint.h"

#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"
#include "io/case/case_file.h"
#include "io/file.h"

#include <string.h>

enum { WORD = 8, HEADER = 3 * WORD, DIGEST = 32, MAX_SECTIONS = 256 };

static const guint8 MAGIC[WORD] = {0x89, 'P', 'W', 'C', '\r', '\n', 0x1a, '\n'};

bool pw_is_checkpoint(const guint8 *data, gsize length) {
    return length > 0 && memcmp(data, MAGIC, MIN(length, 4)) == 0;
}

static void digest(const guint8 *data, gsize length, guint8 out[DIGEST]) {
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    gsize size = DIGEST;
    g_checksum_update(checksum, data, (gssize)length);
    g_checksum_get_digest(checksum, out, &size);
}

static void put_word(GByteArray *out, guint64 word) {
    word = GUINT64_TO_LE(word);
    g_byte_array_append(out, (const guint8 *)&word, WORD);
}

static void put_text(GByteArray *out, const char *text) {
    put_word(out, strlen(text));
    g_byte_array_append(out, (const guint8 *)text, (guint)strlen(text));
}

GBytes *pw_checkpoint_encode(const PwState *state) {
    g_autofree char *text = pw_case_write(&state->settings);
    GByteArray *out = g_byte_array_new();
    g_byte_array_append(out, MAGIC, WORD);
    put_word(out, PW_CHECKPOINT_VERSION);
    put_word(out, 0); /* the length, once it is known */
    put_text(out, text);
    for (int s = 0; s < pw_sections_count(state->sections); s++) {
        const PwNamedValues *section = pw_sections_at(state->sections, s);
        put_text(out, section->name);
        put_word(out, section->values->len);
        for (guint i = 0; i < section->values->len; i++) {
            guint64 bits = 0;
            memcpy(&bits, &g_array_index(section->values, double, i), WORD);
            put_word(out, bits);
        }
    }
    const guint64 total = GUINT64_TO_LE((guint64)out->len + DIGEST);
    memcpy(out->data + HEADER - WORD, &total, WORD);
    guint8 sum[DIGEST];
    digest(out->data, out->len, sum);
    g_byte_array_append(out, sum, DIGEST);
    return g_byte_array_free_to_bytes(out);
}

typedef struct {
    const guint8 *at, *end;
} Cursor;

static guint64 word_at(const guint8 *at) {
    guint64 word = 0;
    memcpy(&word, at, WORD);
    return GUINT64_FROM_LE(word);
}

/* Reads a count, steps over that many items and returns them; NULL if they do not fit. */
static const guint8 *take_items(Cursor *cursor, gsize item_size, gsize *count) {
    const gsize left = (gsize)(cursor->end - cursor->at);
    if (left < WORD || word_at(cursor->at) > (left - WORD) / item_size)
        return NULL;
    const guint8 *items = cursor->at + WORD;
    *count = (gsize)word_at(cursor->at);
    cursor->at = items + *count * item_size;
    return items;
}

static bool take_values(Cursor *cursor, GArray *values) {
    gsize count = 0;
    const guint8 *items = take_items(cursor, WORD, &count);
    if (items == NULL)
        return false;
    g_array_set_size(values, (guint)count);
    for (gsize i = 0; i < count; i++) {
        const guint64 bits = word_at(items + WORD * i);
        memcpy(&g_array_index(values, double, i), &bits, WORD);
    }
    return true;
}

/* Version 1 has six sections, known by their order. */
static bool take_unnamed_sections(Cursor *cursor, PwSections *sections) {
    static const char *const names[] = {"clock",   "solution", "wall_velocity",
                                        "heights", "sawtooth", "quasi_newton"};
    for (gsize s = 0; s < G_N_ELEMENTS(names); s++)
        if (!take_values(cursor, pw_sections_add(sections, names[s])))
            return false;
    return cursor->at == cursor->end;
}

static bool take_named_sections(Cursor *cursor, PwSections *sections) {
    while (cursor->at < cursor->end) {
        char name[PW_SECTION_NAME_BYTES] = "";
        gsize size = 0;
        const guint8 *letters = take_items(cursor, 1, &size);
        if (letters == NULL || size >= sizeof name || pw_sections_count(sections) == MAX_SECTIONS)
            return false;
        memcpy(name, letters, size);
        if (pw_sections_find(sections, name) != NULL ||
            !take_values(cursor, pw_sections_add(sections, name)))
            return false;
    }
    return true;
}

static bool take_sections(Cursor *cursor, guint64 version, PwSections *sections) {
    return version == 1 ? take_unnamed_sections(cursor, sections)
                        : take_named_sections(cursor, sections);
}

/* What is wrong with the file as a whole, or NULL. */
static char *find_fault(const guint8 *data, gsize length) {
    if (length < HEADER + DIGEST)
        return g_strdup_printf("the checkpoint is truncated: it has only %zu bytes", length);
    if (memcmp(data, MAGIC, WORD) != 0)
        return g_strdup("the checkpoint is damaged: its first bytes are wrong, as after a "
                        "transfer in text mode");
    const guint64 version = word_at(data + WORD), total = word_at(data + WORD + WORD);
    if (version > PW_CHECKPOINT_VERSION && version < 1000)
        return g_strdup_printf("checkpoint format version %d needs a newer Pulsewave, unless the "
                               "file is damaged; this one reads up to version %d",
                               (int)version, PW_CHECKPOINT_VERSION);
    if (total > length)
        return g_strdup_printf("the checkpoint is truncated: it has %zu of its %" G_GUINT64_FORMAT
                               " bytes",
                               length, total);
    guint8 sum[DIGEST];
    digest(data, length - DIGEST, sum);
    if (version < 1 || version > PW_CHECKPOINT_VERSION || total != length ||
        memcmp(sum, data + length - DIGEST, DIGEST) != 0)
        return g_strdup("the checkpoint is damaged: its checksum does not match");
    return NULL;
}

PwState *pw_checkpoint_decode(const guint8 *data, gsize length, const char *source,
                              GError **error) {
    g_autofree char *fault = find_fault(data, length);
    if (fault == NULL) {
        Cursor cursor = {data + HEADER, data + length - DIGEST};
        gsize size = 0;
        const guint8 *text = take_items(&cursor, 1, &size);
        PwCase settings = pw_case_defaults();
        if (text != NULL && !pw_case_read(text, size, source, &settings, error))
            return NULL;
        g_autoptr(PwState) state = pw_state_new(&settings);
        if (text != NULL && take_sections(&cursor, word_at(data + WORD), state->sections))
            return g_steal_pointer(&state);
        fault = g_strdup("the checkpoint is damaged: its sections do not fill it");
    }
    g_autofree char *shown = pw_one_line(source, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "%s: %s", shown, fault);
    return NULL;
}

bool pw_checkpoint_save(const PwState *state, const char *path, GError **error) {
    g_autoptr(GBytes) bytes = pw_checkpoint_encode(state);
    return pw_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
