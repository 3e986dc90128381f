#include "io/waveform/units.h"

#include "model/physics.h"

#include <glib.h>
#include <string.h>

/* A flow's "s" and "min" stand for every spelling of those. */
const PwFileUnit pw_file_units[] = {
    {"s", "s", PW_MEASURES_TIME, 1, " s "},
    {"ms", "ms", PW_MEASURES_TIME, 1e-3, " ms millis "},
    {"us", "µs", PW_MEASURES_TIME, 1e-6, " us μs micros "},
    {"min", "min", PW_MEASURES_TIME, 60, " min mins "},
    {"h", "h", PW_MEASURES_TIME, 3600, " h hr hrs hour hours "},
    {"ml/s", "ml/s", PW_MEASURES_FLOW, 1, " mls cm3s ccs ccms "},
    {"ml/min", "ml/min", PW_MEASURES_FLOW, 1.0 / 60, " mlmin cm3min ccmin "},
    {"l/s", "l/s", PW_MEASURES_FLOW, 1e3, " ls dm3s "},
    {"l/min", "l/min", PW_MEASURES_FLOW, 1e3 / 60, " lmin dm3min lpm "},
    {"m3/s", "m³/s", PW_MEASURES_FLOW, 1e6, " m3s "},
    {"mm3/s", "mm³/s", PW_MEASURES_FLOW, 1e-3, " mm3s uls μls "},
    {"mmHg", "mmHg", PW_MEASURES_PRESSURE, PW_MMHG, " mmhg torr "},
    {"kPa", "kPa", PW_MEASURES_PRESSURE, 1e4, " kpa kilopascal kilopascals "},
    {"Pa", "Pa", PW_MEASURES_PRESSURE, 10, " pa pascal pascals nm2 "},
    {"dyn/cm2", "dyn/cm²", PW_MEASURES_PRESSURE, 1, " dyncm2 dynecm2 dynescm2 barye "},
    {"m/s", "m/s", PW_MEASURES_VELOCITY, 100, " ms "},
    {"cm/s", "cm/s", PW_MEASURES_VELOCITY, 1, " cms "},
    {"mm/s", "mm/s", PW_MEASURES_VELOCITY, 0.1, " mms "},
    {0}};

/* "mL·sec⁻¹", "ml per second" and "(ml/s)" all become " mls ". */
static char *reduce(const char *text) {
    static const char *const steps[][2] = {
        {"sec(ond)?s?", "s"},
        {"minutes?", "min"},
        {"(millil|ml)(itre|iter)s?", "ml"},
        {"lit(re|er)s?", "l"},
        {"ls(?=/| per)", "l"},
        {"(?<=s|min)[\\^*{]*[-−]1|(?<=m)[\\^*{]*[-−](?=2)|per|[\\s/_.*()\\[\\]^{}·⋅]", ""}};
    g_autofree char *plain = g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    g_autofree char *words = g_ascii_strdown(plain != NULL ? plain : "", -1);
    for (gsize k = 0; k < G_N_ELEMENTS(steps); k++) {
        g_autoptr(GRegex) regex = g_regex_new(steps[k][0], 0, 0, NULL);
        g_autofree char *before = g_steal_pointer(&words);
        words = g_regex_replace_literal(regex, before, -1, 0, steps[k][1], 0, NULL);
    }
    return g_strconcat(" ", words, " ", NULL);
}

const PwFileUnit *pw_file_unit(const char *text) {
    if (strlen(text) > 40)
        return NULL;
    g_autofree char *reduced = reduce(text);
    /* m/s is a speed, and not a millisecond. */
    const bool ratio = g_regex_match_simple("/|per|[-−⁻]", text, G_REGEX_CASELESS, 0);
    for (const PwFileUnit *unit = pw_file_units; unit->name != NULL; unit++)
        if (strstr(unit->spellings, reduced) != NULL &&
            !(ratio && unit->measures == PW_MEASURES_TIME))
            return unit;
    return NULL;
}

char *pw_file_unit_names(bool time) {
    GString *names = g_string_new(NULL);
    for (const PwFileUnit *unit = pw_file_units; unit->name != NULL; unit++)
        if ((unit->measures == PW_MEASURES_TIME) == time)
            g_string_append_printf(names, "%s%s", names->len > 0 ? ", " : "", unit->name);
    return g_string_free(names, FALSE);
}
