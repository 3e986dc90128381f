#include "render/plot/axis.h"

#include <math.h>
#include <string.h>

double pw_axis_share(const PwAxis *axis, double value) {
    const PwSpan span = axis->span;
    const double share = axis->log ? (log(fmax(value, fmax(axis->least, 1e-308))) - log(span.min)) /
                                         (log(span.max) - log(span.min))
                                   : (value - span.min) / (span.max - span.min);
    return fmin(fmax(share, -1000), 1000);
}

double pw_axis_value(const PwAxis *axis, double share) {
    const PwSpan span = axis->span;
    return axis->log ? span.min * pow(span.max / span.min, share)
                     : span.min + share * (span.max - span.min);
}

PwNumber pw_typeset(double value, int digits) {
    const PwNumber plain = pw_rounded(fabs(value), digits);
    PwNumber number;
    g_snprintf(number.text, sizeof number.text, "%s%s", value < 0 ? "−" : "", plain.text);
    return number;
}

static PwNumber power_of_ten(int exponent) {
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    PwNumber number;
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", ABS(exponent));
    g_strlcpy(number.text, exponent < 0 ? "10⁻" : "10", sizeof number.text);
    for (const char *digit = digits; *digit != '\0'; digit++)
        g_strlcat(number.text, raised[*digit - '0'], sizeof number.text);
    return number;
}

/* The power of ten that the labels of a linear axis leave out, so that they stay short; or 0. */
static int shared_exponent(const PwAxis *axis) {
    const double largest = fmax(fabs(axis->span.min), fabs(axis->span.max));
    if (axis->log || axis->whole || (largest >= 5e-3 && largest < 1e6))
        return 0;
    return (int)floor(log10(fmax(largest, 1e-300)));
}

char *pw_axis_unit(const PwAxis *axis, const char *unit) {
    const int exponent = shared_exponent(axis);
    return exponent == 0 ? g_strdup(unit) : g_strjoin(" ", power_of_ten(exponent).text, unit, NULL);
}

char *pw_axis_title(const PwAxis *axis, const char *title) {
    const int exponent = shared_exponent(axis);
    if (exponent == 0)
        return g_strdup(title);
    const char *unit = g_str_has_suffix(title, ")") ? strrchr(title, '(') : NULL;
    if (unit == NULL)
        return g_strdup_printf("%s (×%s)", title, power_of_ten(exponent).text);
    return g_strdup_printf("%.*s(%s %s", (int)(unit - title), title, power_of_ten(exponent).text,
                           unit + 1);
}

static PwTicks decade_ticks(const PwAxis *axis, double intervals) {
    const double low = log10(axis->span.min), high = log10(axis->span.max);
    const int step = (int)fmax(ceil((high - low) / intervals), 1);
    const bool plain = low > -3.9 && high < 4.9;
    PwTicks ticks = {0};
    for (int e = step * (int)ceil(low / step - 1e-9);
         e <= high + 1e-9 && ticks.count < PW_MAX_TICKS; e += step) {
        ticks.value[ticks.count] = pow(10, e);
        ticks.label[ticks.count++] = plain || e == 0 ? pw_typeset(pow(10, e), 1) : power_of_ten(e);
    }
    return ticks;
}

PwTicks pw_axis_ticks(const PwAxis *axis, double intervals) {
    intervals = fmin(fmax(intervals, 2), PW_MAX_TICKS - 1);
    if (axis->log)
        return decade_ticks(axis, intervals);
    const double rough =
        fmax((axis->span.max - axis->span.min) / intervals, axis->whole ? 1 : 1e-300);
    const double decade = pow(10, floor(log10(rough)));
    double step = 10 * decade;
    static const double multiples[] = {5, 2, 1};
    for (int k = 0; k < 3; k++)
        step = multiples[k] * decade >= rough * (1 - 1e-9) ? multiples[k] * decade : step;
    /* A short axis around zero would be left with that one tick. */
    if (axis->span.min < 0 && axis->span.max > 0 && step > axis->span.max) {
        const double unit = pow(10, floor(log10(axis->span.max)));
        step = unit * floor(axis->span.max / unit);
    }
    PwTicks ticks = {0};
    const double factor = pow(10, shared_exponent(axis));
    const double first = ceil(axis->span.min / step - 1e-6);
    for (int k = 0; k < PW_MAX_TICKS && (first + k) * step <= axis->span.max + 1e-6 * step; k++) {
        ticks.value[k] = (first + k) * step;
        ticks.label[ticks.count++] = pw_typeset(ticks.value[k] / factor, 10);
    }
    return ticks;
}
