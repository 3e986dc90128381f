#include "io/csv.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

void pw_csv_number(GString *row, double value) {
    g_string_append(row, pw_exact(value == 0 ? 0 : value).text); /* never −0 */
    g_string_append_c(row, ',');
}

void pw_csv_text(GString *row, const char *text) {
    const bool formula = *text != '\0' && strchr("=+-@\t\r", *text) != NULL;
    const bool quoted = formula || strpbrk(text, ",\"\n\r") != NULL;
    if (quoted)
        g_string_append(row, formula ? "\"'" : "\"");
    for (; *text != '\0'; text++) {
        if (*text == '"')
            g_string_append_c(row, '"');
        g_string_append_c(row, *text);
    }
    g_string_append(row, quoted ? "\"," : ",");
}

void pw_csv_end_row(GString *row) {
    row->str[row->len - 1] = '\n';
}

void pw_csv_optional(GString *row, double value) {
    if (isnan(value))
        g_string_append_c(row, ',');
    else
        pw_csv_number(row, value);
}

#define COLUMNS                                                                                    \
    "step,t,p_mean,eta_r,flow_rate,iterations,contraction,sawtooth,growth,eta_z,wall_shear"

const char *pw_history_header(bool with_error) {
    return with_error ? COLUMNS ",error\n" : COLUMNS "\n";
}

void pw_history_row(GString *row, const PwVerdict *verdict, PwCrossSection probe,
                    const double *error) {
    const double values[] = {(double)verdict->step,
                             verdict->time,
                             probe.p_mean,
                             probe.eta_r,
                             probe.flow_rate,
                             verdict->iterations,
                             verdict->contraction,
                             verdict->sawtooth.amplitude,
                             verdict->sawtooth.growth,
                             probe.eta_z,
                             probe.wall_shear};
    for (gsize i = 0; i < G_N_ELEMENTS(values); i++)
        pw_csv_number(row, values[i]);
    if (error != NULL)
        pw_csv_optional(row, *error);
    pw_csv_end_row(row);
}
