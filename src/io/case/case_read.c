#include "base/error.h"
#include "base/text.h"
#include "case/parameters.h"
#include "case/validation.h"
#include "io/case/case_file.h"
#include "io/case/case_scan.h"
#include "io/decode.h"

#include <libconfig.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const PwScan *scan;
    PwCase c;
    GHashTable *lines; /* where each key, in lower case, was set */
    int line;          /* of the setting at hand */
} Reader;

static const PwToken *key_of(const Reader *reader, const config_setting_t *setting) {
    return &g_array_index(reader->scan->tokens, PwToken,
                          strtoul(config_setting_name(setting) + 1, NULL, 10));
}

/* NULL for a group, or for a list of anything but plain words. */
static const PwToken *value_of(const Reader *reader, const config_setting_t *setting) {
    if (config_setting_type(setting) != CONFIG_TYPE_INT)
        return NULL;
    return &g_array_index(reader->scan->tokens, PwToken, config_setting_get_int(setting));
}

/* The value as the file has it, more or less. */
static char *quote(const Reader *reader, const config_setting_t *setting) {
    const PwToken *value = value_of(reader, setting);
    if (value == NULL || value->kind == PW_TOKEN_LIST)
        return g_strdup(config_setting_is_group(setting) ? "{ … }" : "[ … ]");
    g_autofree char *line = pw_one_line(value->text, 50);
    return g_strdup_printf(value->kind == PW_TOKEN_STRING ? "\"%s\"" : "%s", line);
}

/* The first parameter of the group with this name, or NULL. */
static const PwParameter *find_group(const char *name) {
    const size_t length = strlen(name);
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (g_ascii_strncasecmp(p->key, name, length) == 0 && p->key[length] == '.')
            return p;
    return NULL;
}

static bool claim(Reader *reader, const char *key, const char *value, GError **error) {
    g_autofree char *folded = g_ascii_strdown(key, -1);
    const int *first = g_hash_table_lookup(reader->lines, folded);
    if (first != NULL) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "%s = %s: duplicate of line %d; each key may be set once", folded, value,
                    *first);
        return false;
    }
    g_hash_table_insert(reader->lines, g_steal_pointer(&folded),
                        g_memdup2(&reader->line, sizeof reader->line));
    return true;
}

static bool read_value(Reader *reader, const char *key, const config_setting_t *setting,
                       GError **error) {
    g_autofree char *shown = quote(reader, setting);
    const PwParameter *member = find_group(key);
    if (member != NULL) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "%s = %s: wrong type; expected a group, as in %s = { %s = …; };", key, shown,
                    key, strchr(member->key, '.') + 1);
        return false;
    }
    const PwParameter *p = pw_parameter_find(key, error);
    if (p == NULL) {
        g_autofree char *name = pw_one_line(key, 60);
        g_prefix_error(error, "%s = %s: ", name, shown);
        return false;
    }
    const PwToken *value = value_of(reader, setting);
    const bool wants_quotes = p->kind == PW_KIND_TEXT || p->kind == PW_KIND_CHOICE;
    if (!claim(reader, key, shown, error))
        return false;
    if (value == NULL || (value->kind == PW_TOKEN_LIST) != (p->kind == PW_KIND_TABLE))
        return pw_parameter_refuse(p, shown, "wrong type", error);
    if ((value->kind == PW_TOKEN_STRING) != wants_quotes)
        return pw_parameter_refuse(p, shown,
                                   wants_quotes ? "wrong type, it needs straight double quotes"
                                                : "wrong type, it takes no quotes",
                                   error);
    return pw_parameter_parse(p, &reader->c, value->text, error);
}

static bool read_group(Reader *reader, const char *name, const config_setting_t *group,
                       GError **error) {
    const bool known = find_group(name) != NULL;
    if (known && !claim(reader, name, "{ … }", error))
        return false;
    for (int i = 0; i < config_setting_length(group); i++) {
        const config_setting_t *setting = config_setting_get_elem(group, (unsigned)i);
        g_autofree char *key = g_strconcat(name, ".", key_of(reader, setting)->text, NULL);
        reader->line = known ? key_of(reader, setting)->line : reader->line;
        if (!read_value(reader, key, setting, error))
            return false;
    }
    return known || read_value(reader, name, group, error);
}

static bool read_root(Reader *reader, const config_setting_t *root, GError **error) {
    /* The version goes first: a newer file's other keys would only give misleading errors. */
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < config_setting_length(root); i++) {
            const config_setting_t *setting = config_setting_get_elem(root, (unsigned)i);
            const PwToken *key = key_of(reader, setting);
            if ((g_ascii_strcasecmp(key->text, "version") == 0) != (pass == 0))
                continue;
            reader->line = key->line;
            const bool group =
                config_setting_is_group(setting) && !pw_parameter_find(key->text, NULL);
            if (!(group ? read_group : read_value)(reader, key->text, setting, error))
                return false;
        }
    }
    const char *blamed = NULL;
    if (pw_case_validate(&reader->c, &blamed, error))
        return true;
    const int *line = g_hash_table_lookup(reader->lines, blamed);
    reader->line = line != NULL ? *line : reader->line;
    return false;
}

static void refuse_syntax(const char *text, int line, GError **error) {
    for (int k = 1; k < line && strchr(text, '\n') != NULL; k++)
        text = strchr(text, '\n') + 1;
    g_autofree char *whole = g_strstrip(g_strndup(text, strcspn(text, "\n")));
    g_autofree char *shown = pw_one_line(whole, 70);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "syntax error at \"%s\"; expected key = value; or group = { … }; with every brace "
                "closed",
                *shown != '\0' ? shown : "the end of the file");
}

static bool parse(const char *text, Reader *reader, GError **error) {
    g_auto(PwScan) scan = {0};
    const bool scanned = pw_case_scan(text, &scan, error);
    reader->line = scan.line;
    if (!scanned)
        return false;
    reader->scan = &scan;
    config_t config;
    config_init(&config);
    bool done = config_read_string(&config, scan.skeleton->str) == CONFIG_TRUE;
    if (done) {
        done = read_root(reader, config_root_setting(&config), error);
    } else {
        reader->line = config_error_line(&config);
        refuse_syntax(text, reader->line, error);
    }
    config_destroy(&config);
    reader->scan = NULL;
    return done;
}

bool pw_case_read_keys(const void *data, gsize length, const char *source, PwCase *c,
                       GPtrArray *keys, GError **error) {
    g_autofree char *shown = pw_one_line(source, 400);
    g_autofree char *text = pw_decode_text(data, length, error);
    if (text == NULL) {
        g_prefix_error(error, "%s: ", shown);
        return false;
    }
    g_autoptr(GHashTable) lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    Reader reader = {.c = pw_case_defaults(), .lines = lines};
    if (!parse(text, &reader, error)) {
        g_prefix_error(error, "%s:%d: ", shown, reader.line);
        return false;
    }
    *c = reader.c;
    for (const PwParameter *p = pw_parameters; p->key != NULL && keys != NULL; p++)
        if (g_hash_table_contains(lines, p->key))
            g_ptr_array_add(keys, g_strdup(p->key));
    return true;
}

bool pw_case_read(const void *data, gsize length, const char *source, PwCase *c, GError **error) {
    return pw_case_read_keys(data, length, source, c, NULL, error);
}
