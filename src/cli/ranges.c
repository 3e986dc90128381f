#include "cli/ranges.h"

#include "base/text.h"
#include "cli/command.h"

#include <math.h>
#include <string.h>

typedef struct {
    double from, to, count;
    bool logarithmic;
} Range;

/* What is wrong with the text, or NULL. */
static const char *parse_range(const char *text, Range *range) {
    g_auto(GStrv) parts = g_strsplit(text, ":", -1);
    const guint count = g_strv_length(parts);
    range->logarithmic = count == 4 && g_ascii_strcasecmp(g_strstrip(parts[3]), "log") == 0;
    if ((count != 3 && !range->logarithmic) || !pw_parse_typed_number(parts[0], &range->from) ||
        !pw_parse_typed_number(parts[1], &range->to) ||
        !pw_parse_typed_number(parts[2], &range->count))
        return "expected a:b:n or a:b:n:log, as in 0.05:0.2:4";
    if (range->count < 1 || range->count != floor(range->count))
        return "the n of a:b:n is how many values there are, a whole number from 1";
    if (range->logarithmic && !(range->from > 0 && range->to > 0) &&
        !(range->from < 0 && range->to < 0))
        return "a logarithmic range cannot reach or cross 0";
    return NULL;
}

/* The ends are exact. Between them the noise of binary fractions is rounded off. */
static double value_in(const Range *range, int k) {
    if (k == 0 || k + 1 == range->count)
        return k == 0 ? range->from : range->to;
    const double t = k / (range->count - 1);
    if (range->logarithmic)
        return pw_round_to(
            copysign(pow(fabs(range->from), 1 - t) * pow(fabs(range->to), t), range->from), 13);
    const double value = range->from * (1 - t) + range->to * t;
    return fabs(value) < 1e-14 * fmin(fabs(range->from), fabs(range->to)) ? 0
                                                                          : pw_round_to(value, 13);
}

GStrv pw_expand_values(const PwParameter *p, const char *list, int most, GError **error) {
    g_auto(GStrv) items = g_strsplit(list, ",", -1);
    g_autoptr(GPtrArray) values = g_ptr_array_new_with_free_func(g_free);
    for (char **item = items; *item != NULL; item++) {
        if ((p->kind != PW_KIND_REAL && p->kind != PW_KIND_INTEGER) || strchr(*item, ':') == NULL) {
            g_ptr_array_add(values, g_strdup(*item));
            continue;
        }
        Range range = {0};
        const char *fault = parse_range(*item, &range);
        if (fault != NULL) {
            pw_refuse(error, "--vary %s=%s: %s", p->key, *item, fault);
            return NULL;
        }
        if (values->len + range.count > most) {
            pw_refuse(error, "the sweep is too large: the limit is %d runs", most);
            return NULL;
        }
        for (int k = 0; k < (int)range.count; k++) {
            const double value = value_in(&range, k);
            g_ptr_array_add(
                values, g_strdup(pw_exact(p->kind == PW_KIND_INTEGER ? round(value) : value).text));
        }
    }
    g_ptr_array_add(values, NULL);
    return (GStrv)g_ptr_array_free(g_steal_pointer(&values), FALSE);
}
