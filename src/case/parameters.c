#include "case/parameters.h"

#include "base/error.h"
#include "base/text.h"
#include "case/panel_list.h"

#include <math.h>
#include <string.h>

G_STATIC_ASSERT(sizeof(PwSchemeId) == sizeof(int)); /* choices are read and written as int */

static const char *last_part(const char *key) {
    const char *dot = strrchr(key, '.');
    return dot != NULL ? dot + 1 : key;
}

int pw_parameter_group_length(const PwParameter *p) {
    return MAX((int)(last_part(p->key) - p->key) - 1, 0);
}

bool pw_parameter_opens_group(const PwParameter *p) {
    const int length = pw_parameter_group_length(p);
    return p == pw_parameters || pw_parameter_group_length(p - 1) != length ||
           strncmp(p[-1].key, p->key, (size_t)length) != 0;
}

/* The right name in the wrong group counts as a near miss. Of two such, what is solved goes before
 * how it is shown. */
static const PwParameter *nearest(const char *key) {
    const PwParameter *best = pw_parameters;
    int least = G_MAXINT;
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        const int whole = pw_edit_distance(key, p->key);
        const int name = pw_edit_distance(last_part(key), last_part(p->key));
        const int score =
            100 * MIN(whole, 2 * name + 2) + whole + (p->affects == PW_AFFECTS_VIEW ? 50 : 0);
        if (score < least) {
            least = score;
            best = p;
        }
    }
    return best;
}

const PwParameter *pw_parameter_find(const char *key, GError **error) {
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (g_ascii_strcasecmp(key, p->key) == 0)
            return p;
    g_autofree char *shown = pw_one_line(key, 60);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "unknown key %s; the nearest is %s", shown,
                nearest(key)->key);
    return NULL;
}

double pw_parameter_get(const PwParameter *p, const PwCase *c) {
    const void *field = (const char *)c + p->offset;
    if (p->offset == offsetof(PwCase, probe))
        return pw_case_probe(c);
    if (p->kind == PW_KIND_REAL)
        return *(const double *)field;
    if (p->kind == PW_KIND_TABLE)
        return pw_table_count(pw_parameter_table(p, c));
    return p->kind == PW_KIND_SWITCH ? *(const bool *)field : *(const int *)field;
}

const char *pw_parameter_unit(const PwParameter *p, const PwCase *c) {
    const bool tube = c->physics.geometry == PW_GEOMETRY_TUBE;
    switch (p->offset) {
    case offsetof(PwCase, physics.inlet.peak):
    case offsetof(PwCase, physics.inlet.values):
        return c->physics.inlet.quantity == PW_INLET_FLOW ? pw_flow_unit(&c->physics) : "dyn/cm²";
    case offsetof(PwCase, physics.windkessel.r1):
    case offsetof(PwCase, physics.windkessel.r2):
        return tube ? "dyn·s/cm⁵" : "dyn·s/cm⁴";
    case offsetof(PwCase, physics.windkessel.compliance):
        return tube ? "cm⁵/dyn" : "cm⁴/dyn";
    default:
        return p->unit;
    }
}

static double largest(const PwParameter *p) {
    if (p->kind != PW_KIND_CHOICE)
        return p->max;
    int last = 0;
    while (p->choices[last + 1] != NULL)
        last++;
    return last;
}

/* `text` is the value as the user wrote it. */
static bool store(const PwParameter *p, PwCase *c, double value, const char *text, GError **error) {
    if (p->kind == PW_KIND_TABLE)
        return pw_parameter_refuse(p, text, "wrong type", error);
    if (!isfinite(value))
        return pw_parameter_refuse(p, text, "not a finite number", error);
    if (p->offset == offsetof(PwCase, version) && value > p->max)
        return pw_parameter_refuse(p, text, "this format needs a newer Pulsewave", error);
    if (p->kind != PW_KIND_REAL && value != floor(value))
        return pw_parameter_refuse(p, text, "not a whole number", error);
    if (value < p->min || value > largest(p))
        return pw_parameter_refuse(p, text, "out of range", error);
    void *field = (char *)c + p->offset;
    if (p->kind == PW_KIND_REAL)
        *(double *)field = value;
    else if (p->kind == PW_KIND_SWITCH)
        *(bool *)field = value != 0;
    else
        *(int *)field = (int)value;
    return true;
}

bool pw_parameter_set(const PwParameter *p, PwCase *c, double value, GError **error) {
    return store(p, c, value, pw_rounded(value, 15).text, error);
}

static bool parse_word(const PwParameter *p, PwCase *c, const char *word, GError **error) {
    static const char *const switches[] = {"false", "true", NULL};
    const char *const *words = p->kind == PW_KIND_SWITCH ? switches : p->choices;
    for (int i = 0; words[i] != NULL; i++)
        if (g_ascii_strcasecmp(word, words[i]) == 0)
            return store(p, c, i, word, error);
    return pw_parameter_refuse(p, word, "no such choice", error);
}

bool pw_parameter_parse(const PwParameter *p, PwCase *c, const char *text, GError **error) {
    if (p->offset == offsetof(PwCase, view.panels))
        return pw_panels_parse(&c->view, text, error);
    if (p->kind == PW_KIND_TEXT) {
        if (strlen(text) >= PW_NAME_BYTES)
            return pw_parameter_refuse(p, text, "too long", error);
        if (!g_utf8_validate(text, -1, NULL))
            return pw_parameter_refuse(p, text, "not valid UTF-8", error);
        g_strlcpy((char *)c + p->offset, text, PW_NAME_BYTES);
        return true;
    }
    if (p->kind == PW_KIND_TABLE)
        return pw_parameter_parse_table(p, c, text, error);
    g_autofree char *word = g_strstrip(g_strdup(text));
    if (p->kind == PW_KIND_CHOICE || p->kind == PW_KIND_SWITCH)
        return parse_word(p, c, word, error);
    double value = 0;
    if (pw_parse_number(word, &value))
        return store(p, c, value, word, error);
    const bool comma = strchr(word, ',') != NULL;
    return pw_parameter_refuse(
        p, word,
        comma ? "write a decimal point, not a decimal comma, and no thousands separator"
              : "not a number",
        error);
}

char *pw_parameter_format(const PwParameter *p, const PwCase *c) {
    if (p->kind == PW_KIND_TEXT)
        return g_strdup((const char *)c + p->offset);
    if (p->kind == PW_KIND_TABLE)
        return pw_parameter_format_table(p, c);
    const double value = pw_parameter_get(p, c);
    if (p->kind == PW_KIND_CHOICE)
        return g_strdup(p->choices[(int)value]);
    if (p->kind == PW_KIND_SWITCH)
        return g_strdup(value != 0 ? "true" : "false");
    return g_strdup(pw_exact(value).text);
}

bool pw_parameter_equal(const PwParameter *p, const PwCase *a, const PwCase *b) {
    if (p->kind == PW_KIND_TEXT)
        return strcmp((const char *)a + p->offset, (const char *)b + p->offset) == 0;
    if (p->kind == PW_KIND_TABLE)
        return pw_parameter_table(p, a) == pw_parameter_table(p, b);
    return pw_parameter_get(p, a) == pw_parameter_get(p, b);
}

PwCase pw_case_defaults(void) {
    PwCase c = {.probe = -1};
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (p->preset != NULL)
            pw_parameter_parse(p, &c, p->preset, NULL);
    return c;
}

bool pw_case_assign(PwCase *c, const char *assignment, GError **error) {
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
    if (parts[0] == NULL || parts[1] == NULL) {
        g_autofree char *shown = pw_one_line(assignment, 60);
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                    "\"%s\" is not of the form key=value, as in coupling.alpha=0.05", shown);
        return false;
    }
    const PwParameter *p = pw_parameter_find(g_strstrip(parts[0]), error);
    if (p == NULL)
        return false;
    char *value = parts[1];
    const size_t length = strlen(value);
    if (p->kind == PW_KIND_CHOICE && length >= 2 && value[0] == '"' && value[length - 1] == '"') {
        value[length - 1] = '\0'; /* quoted, as in a case file */
        value++;
    }
    return pw_parameter_parse(p, c, value, error);
}

unsigned pw_case_compare(const PwCase *a, const PwCase *b) {
    unsigned affected = 0;
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (!pw_parameter_equal(p, a, b))
            affected |= p->affects;
    return affected;
}
