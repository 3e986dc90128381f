#include "base/text.h"
#include "case/parameters.h"
#include "case/relevance.h"
#include "case/validation.h"
#include "case/warnings.h"
#include "cli/command.h"
#include "cli/ranges.h"
#include "io/csv.h"
#include "study/batch.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MAX_RUNS = 100000 };

typedef struct {
    const PwParameter *parameter;
    GStrv values;
    int count;
} Dimension;

typedef struct {
    PwCase base;
    GArray *dimensions; /* the last one varies fastest */
    int runs;
    bool with_errors;
} Grid;

static void clear_dimension(void *dimension) {
    g_strfreev(((Dimension *)dimension)->values);
}

static bool add_dimension(Grid *grid, const char *text, GError **error) {
    g_auto(GStrv) parts = g_strsplit(text, "=", 2);
    if (parts[0] == NULL || parts[1] == NULL || *parts[1] == '\0')
        return pw_refuse(error, "--vary %s: expected key=a,b,c, as in coupling.alpha=0.05,0.1",
                         text);
    const PwParameter *parameter = pw_parameter_find(g_strstrip(parts[0]), error);
    if (parameter == NULL)
        return false;
    if (parameter->kind == PW_KIND_TABLE)
        return pw_refuse(error, "--vary %s: a list of numbers cannot be varied; use --set",
                         parameter->key);
    for (guint k = 0; k < grid->dimensions->len; k++)
        if (g_array_index(grid->dimensions, Dimension, k).parameter == parameter)
            return pw_refuse(error, "--vary names %s twice; list its values once", parameter->key);
    Dimension dimension = {parameter, pw_expand_values(parameter, parts[1], MAX_RUNS, error), 0};
    if (dimension.values == NULL)
        return false;
    dimension.count = (int)g_strv_length(dimension.values);
    g_array_append_val(grid->dimensions, dimension);
    if (dimension.count > MAX_RUNS / grid->runs)
        return pw_refuse(error, "the sweep is too large: the limit is %d runs", MAX_RUNS);
    grid->runs *= dimension.count;
    return true;
}

static bool make_case(const Grid *grid, int index, PwCase *c, GError **error) {
    *c = grid->base;
    for (guint k = grid->dimensions->len; k-- > 0;) {
        const Dimension *d = &g_array_index(grid->dimensions, Dimension, k);
        if (!pw_parameter_parse(d->parameter, c, d->values[index % d->count], error))
            return false;
        index /= d->count;
    }
    return pw_case_validate(c, NULL, error);
}

static void prepare(int index, PwCase *settings, void *grid) {
    make_case(grid, index, settings, NULL);
}

static bool is_varied(const Grid *grid, const PwParameter *p) {
    for (guint k = 0; k < grid->dimensions->len; k++)
        if (g_array_index(grid->dimensions, Dimension, k).parameter == p)
            return true;
    return false;
}

/* A key is worth a warning only if it has no effect in any row. */
static void warn_if_idle(const Grid *grid, const PwParameter *p) {
    PwCase c = grid->base;
    for (int index = 0; index < grid->runs; index++)
        if (make_case(grid, index, &c, NULL) && pw_parameter_no_effect(p, &c) == NULL)
            return;
    g_autofree char *warning = pw_no_effect_warning(p, &c);
    pw_say("warning: %s", warning);
}

/* Checks every row's case, and gives the warnings. */
static bool check_grid(const Grid *grid, const PwSource *source, GError **error) {
    bool warned = false;
    for (int index = 0; index < grid->runs; index++) {
        PwCase c;
        if (!make_case(grid, index, &c, error) || !pw_check_script(&c.coupling, error))
            return false;
        g_auto(GStrv) warnings = pw_case_warnings(&c, pw_by_key);
        if (!warned && warnings[0] != NULL)
            pw_say("warning: in row %d, and perhaps others: %s", index + 1, warnings[0]);
        warned |= warnings[0] != NULL;
    }
    pw_say_source_warnings(&(PwSource){.path = source->path, .empty = source->empty});
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++)
        if (pw_source_chose(source, p) || is_varied(grid, p))
            warn_if_idle(grid, p);
    return true;
}

static bool print_row(int index, const PwRun *run, void *data) {
    const Grid *grid = data;
    const PwCase *c = &run->settings;
    g_autoptr(GString) row = g_string_new(NULL);
    for (guint k = 0; k < grid->dimensions->len; k++) {
        const PwParameter *p = g_array_index(grid->dimensions, Dimension, k).parameter;
        g_autofree char *value = pw_parameter_format(p, c);
        if (p->kind == PW_KIND_REAL || p->kind == PW_KIND_INTEGER)
            pw_csv_number(row, pw_parameter_get(p, c));
        else
            pw_csv_text(row, value);
    }
    const double rate = pw_verdict_rate(&run->verdict, c);
    g_autofree char *reason =
        pw_reason(run->predicted ? &run->prediction : NULL, &run->verdict, c, pw_by_key);
    pw_csv_text(row, run->predicted ? pw_prediction_key(&run->prediction, c) : "");
    pw_csv_text(row, pw_outcome_key(run->verdict.outcome));
    pw_csv_optional(row, run->steps > 0 ? run->mean_iterations : (double)NAN);
    pw_csv_number(row, (double)run->steps);
    pw_csv_optional(row, run->prediction.applies ? run->prediction.limit : (double)NAN);
    pw_csv_optional(row, rate > 0 ? rate : (double)NAN);
    pw_csv_text(row, reason != NULL ? reason : "");
    if (grid->with_errors)
        pw_csv_optional(row, run->error);
    pw_csv_end_row(row);
    pw_show_progress("sweep", 1);
    pw_print("%s", row->str);
    pw_show_progress("sweep", (index + 1.0) / grid->runs);
    return fflush(stdout) == 0;
}

bool pw_command_sweep(const PwOptions *options, GError **error) {
    if (options->vary == NULL)
        return pw_refuse(error, "sweep needs --vary, as in --vary coupling.alpha=0.05,0.1,0.2");
    g_autoptr(PwSource) source = pw_open_base_case(options, NULL, error);
    if (source == NULL)
        return false;
    g_autoptr(GArray) dimensions = g_array_new(FALSE, FALSE, sizeof(Dimension));
    g_array_set_clear_func(dimensions, clear_dimension);
    Grid grid = {source->settings, dimensions, 1, options->error};
    for (char **text = options->vary; *text != NULL; text++)
        if (!add_dimension(&grid, *text, error))
            return false;
    if (!check_grid(&grid, source, error))
        return false;

    for (guint k = 0; k < dimensions->len; k++)
        pw_print("%s,", g_array_index(dimensions, Dimension, k).parameter->key);
    pw_print("prediction,outcome,mean_iterations,steps,limit,rate,reason%s\n",
             grid.with_errors ? ",error" : "");
    pw_show_progress("sweep", 0);
    pw_batch_run(&(PwBatch){.count = grid.runs,
                            .measure_errors = grid.with_errors,
                            .prepare = prepare,
                            .receive = print_row,
                            .data = &grid});
    return true;
}
