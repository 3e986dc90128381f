#include "render/words/whole_error.h"

#include "render/words/glossary.h"
#include "render/words/units.h"
#include "study/cost.h"

#include <math.h>

static const struct {
    PwTerm term;
    const char *source;
} PARTS[PW_PARTS] = {{PW_TERM_ERROR, "Coupling"},
                     {PW_TERM_STEP_ERROR, "Time step"},
                     {PW_TERM_MESH_ERROR, "Mesh"},
                     {PW_TERM_TOTAL_ERROR, "Total"}};

const char *pw_part_name(PwPart part) {
    return pw_glossary[PARTS[part].term].name;
}

const char *pw_part_source(PwPart part) {
    return PARTS[part].source;
}

const char *pw_part_meaning(PwPart part) {
    return pw_meaning(PARTS[part].term);
}

char *pw_total_headline(const PwWholeError *whole) {
    const PwErrorPart *total = &whole->part[PW_PART_TOTAL];
    if (total->pending)
        return g_strdup("Measuring…");
    return g_strdup_printf("%s %s", pw_part_name(PW_PART_TOTAL),
                           isnan(total->value) ? "unknown" : pw_error_text(total->value).text);
}

char *pw_missing_sentence(const PwWholeError *whole, PwPart part) {
    const char *clause = whole->part[part].missing;
    return *clause != '\0' ? g_strdup_printf("%c%s.", g_ascii_toupper(*clause), clause + 1) : NULL;
}

static const char *remedy(PwPart part, const PwCase *c) {
    switch (part) {
    case PW_PART_COUPLING:
        return pw_coupling_iterates(&c->coupling) ? "lower the tolerance"
                                                  : "sweep until fluid and wall agree, as SC does";
    case PW_PART_TIME_STEP:
        return c->physics.order == 1 ? "use second order and a smaller Δt" : "use a smaller Δt";
    default:
        return "use more cells along and across";
    }
}

char *pw_error_advice(const PwWholeError *whole, const PwCase *c) {
    char *missing = pw_missing_sentence(whole, PW_PART_TOTAL);
    if (missing != NULL)
        return missing;
    const PwPart largest = pw_largest_part(whole);
    if (pw_whole_error_pending(whole) || largest == PW_PART_TOTAL)
        return g_strdup("");
    const bool lowers_limit = largest == PW_PART_TIME_STEP && pw_coupling_uses_alpha(&c->coupling);
    return g_strdup_printf("To reduce the largest part, %s.%s", remedy(largest, c),
                           lowers_limit ? " Then lower α too." : "");
}

char *pw_error_account(const PwWholeError *whole, const PwCase *c) {
    const PwUnit unit = pw_time_unit(c);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "Measured from rest over %s %s.",
                    pw_rounded(pw_measured_span(c) / unit.size, 4).text, unit.name);
    for (PwPart part = 0; part < PW_PART_TOTAL; part++)
        if (!isnan(whole->part[part].value))
            g_string_append_printf(text, " %s %s.", pw_part_name(part),
                                   pw_error_text(whole->part[part].value).text);
    g_autofree char *advice = pw_error_advice(whole, c);
    g_string_append_printf(text, " %s", advice);
    if (pw_largest_part(whole) == PW_PART_TIME_STEP && !pw_whole_error_pending(whole))
        g_string_append(text, " The lesson “Converged, but is it correct?” shows why.");
    return g_strchomp(g_string_free(text, FALSE));
}
