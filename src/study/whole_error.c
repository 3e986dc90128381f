#include "study/whole_error.h"

#include "base/text.h"
#include "base/threads/cores.h"
#include "base/threads/thread.h"
#include "case/parameters.h"
#include "case/validation.h"
#include "study/coupling_error.h"

#include <math.h>

/* Steps times interface nodes, for each rung: 64 MB. */
enum { MAX_VALUES = 8000000 };

/* Each part is the distance of its first rung from its second. */
static const struct {
    const char *key;
    PwRungId rungs[2];
} PARTS[PW_PARTS] = {{"coupling", {PW_RUNG_CASE, PW_RUNG_MONOLITHIC}},
                     {"time_step", {PW_RUNG_MONOLITHIC, PW_RUNG_FINE_STEP}},
                     {"mesh", {PW_RUNG_FINE_STEP, PW_RUNG_FINE_MESH}},
                     {"total", {PW_RUNG_CASE, PW_RUNG_FINE_MESH}}};

static const char *const RUNG_NAMES[PW_RUNGS] = {"the run itself", "the monolithic run",
                                                 "the run at second order and Δt/8",
                                                 "the run on a mesh twice as fine"};

const char *pw_part_key(PwPart part) {
    return PARTS[part].key;
}

PwCase pw_rung_case(const PwCase *c, PwRungId id) {
    PwCase rung = *c;
    if (id >= PW_RUNG_MONOLITHIC)
        rung.coupling = pw_coupling_reference(&c->coupling);
    if (id >= PW_RUNG_FINE_STEP) {
        rung.physics.order = 2;
        rung.dt /= PW_FINE_STEPS;
    }
    if (id >= PW_RUNG_FINE_MESH) {
        rung.physics.axial *= 2;
        rung.physics.radial *= 2;
        rung.physics.layers *= 2;
    }
    return rung;
}

static gint64 steps_of(const PwCase *c) {
    return MAX(pw_steps_in(c->end, c->dt), 1);
}

bool pw_same_rung(const PwCase *a, const PwCase *b, PwRungId id) {
    const PwCase first = pw_rung_case(a, id);
    PwCase second = pw_rung_case(b, id);
    if (id != PW_RUNG_CASE)
        second.coupling = first.coupling;
    return steps_of(a) == steps_of(b) && !(pw_case_compare(&first, &second) & PW_AFFECTS_SOLUTION);
}

/* The limit that a rung would pass, or NULL. */
static char *find_refusal(const PwCase *c, const PwCase *rung) {
    static const char *const refined[] = {"mesh.axial", "mesh.radial", "mesh.wall", "time.step"};
    const gint64 values = steps_of(c) * pw_fluid_grid(&c->physics).columns;
    if (values > MAX_VALUES)
        return g_strdup_printf("its steps times its wall's nodes make %" G_GINT64_FORMAT
                               ", and at most %d are kept",
                               values, MAX_VALUES);
    g_autoptr(GError) error = NULL;
    PwCase checked = *rung;
    for (gsize k = 0; k < G_N_ELEMENTS(refined); k++) {
        const PwParameter *p = pw_parameter_find(refined[k], NULL);
        if (!pw_parameter_set(p, &checked, pw_parameter_get(p, rung), &error))
            return g_strdup(error->message);
    }
    return pw_case_validate(rung, NULL, &error) ? NULL : g_strdup(error->message);
}

static bool take_steps(PwSimulation *sim, int steps, const gint *cancel) {
    for (int k = 0; k < steps; k++)
        if (pw_flag_raised(cancel) || !pw_simulation_step(sim))
            return false;
    return true;
}

static void record(const PwCase *c, PwRungId id, const PwRungWatch *watch, PwRung *rung) {
    const PwCase settings = pw_rung_case(c, id);
    const int steps = id >= PW_RUNG_FINE_STEP ? PW_FINE_STEPS : 1,
              stride = settings.physics.axial / c->physics.axial;
    const gint *cancel = watch->cancel;
    g_autoptr(PwSimulation) sim = pw_simulation_new(&settings);
    pw_simulation_watch(sim, pw_until_cancelled, (void *)&cancel);
    g_autoptr(GArray) wall = g_array_new(FALSE, FALSE, sizeof(double));
    gint64 step = 0;
    for (; step < steps_of(c) && take_steps(sim, steps, cancel); step++) {
        for (int i = 0; i < sim->fields->fluid.columns; i += stride)
            g_array_append_vals(wall, &(double){pw_fields_interface(sim->fields, i).r}, 1);
        if (watch->stepped != NULL)
            watch->stepped(id, watch->data);
    }
    rung->verdict = sim->verdict;
    rung->wall = step == steps_of(c) ? g_steal_pointer(&wall) : NULL;
}

PwRung *pw_rung_run(const PwCase *c, PwRungId id, const PwRungWatch *watch) {
    const PwCase settings = pw_rung_case(c, id);
    PwRung *rung = g_new0(PwRung, 1);
    rung->refusal = find_refusal(c, &settings);
    if (rung->refusal == NULL)
        record(c, id, watch, rung);
    if (pw_flag_raised(watch->cancel))
        g_clear_pointer(&rung, pw_rung_free);
    return rung;
}

void pw_rung_free(PwRung *rung) {
    if (rung == NULL)
        return;
    g_clear_pointer(&rung->wall, g_array_unref);
    g_free(rung->refusal);
    g_free(rung);
}

typedef struct {
    const PwCase *c;
    const PwRungWatch *watch;
    PwRung **rungs;
} Ladder;

/* The last rung takes longer than the other three together. */
static void run_half(void *data, int half) {
    const Ladder *ladder = data;
    for (PwRungId id = 0; id < PW_RUNGS; id++)
        if ((id == PW_RUNG_FINE_MESH) == (half == 0))
            ladder->rungs[id] = pw_rung_run(ladder->c, id, ladder->watch);
}

void pw_rungs_run(const PwCase *c, const PwRungWatch *watch, PwRung *rungs[PW_RUNGS]) {
    pw_both_halves(run_half, &(Ladder){c, watch, rungs}, true);
}

void pw_rungs_clear(PwRung *rungs[PW_RUNGS]) {
    for (PwRungId id = 0; id < PW_RUNGS; id++)
        g_clear_pointer(&rungs[id], pw_rung_free);
}

static double distance(const GArray *wall, const GArray *reference) {
    PwErrorSums sums = {0};
    for (guint k = 0; k < reference->len; k++)
        sums = pw_error_add(sums, pw_error_of_value(g_array_index(wall, double, k),
                                                    g_array_index(reference, double, k)));
    return pw_error_value(sums);
}

static void explain(const PwRung *rung, PwRungId id, PwErrorPart *part) {
    if (rung->refusal != NULL)
        g_snprintf(part->missing, sizeof part->missing, "%s would pass a size limit (%s)",
                   RUNG_NAMES[id], rung->refusal);
    else
        g_snprintf(part->missing, sizeof part->missing, "%s fails at t = %s s (%s)", RUNG_NAMES[id],
                   pw_rounded(rung->verdict.time, 4).text, pw_outcome_key(rung->verdict.outcome));
}

static PwErrorPart part_between(PwRung *const rungs[PW_RUNGS], const PwRungId ids[2]) {
    PwErrorPart part = {.value = (double)NAN};
    for (int k = 0; k < 2; k++) {
        if (rungs[ids[k]] != NULL && rungs[ids[k]]->wall == NULL) {
            explain(rungs[ids[k]], ids[k], &part);
            return part;
        }
    }
    part.pending = rungs[ids[0]] == NULL || rungs[ids[1]] == NULL;
    if (part.pending)
        return part;
    part.value = distance(rungs[ids[0]]->wall, rungs[ids[1]]->wall);
    if (isnan(part.value))
        g_snprintf(part.missing, sizeof part.missing, "the wall does not move in %s",
                   RUNG_NAMES[ids[1]]);
    return part;
}

PwWholeError pw_whole_error_of(PwRung *const rungs[PW_RUNGS]) {
    PwWholeError whole;
    for (PwPart part = 0; part < PW_PARTS; part++)
        whole.part[part] = part_between(rungs, PARTS[part].rungs);
    return whole;
}

bool pw_whole_error_pending(const PwWholeError *whole) {
    for (PwPart part = 0; part < PW_PARTS; part++)
        if (whole->part[part].pending)
            return true;
    return false;
}

PwPart pw_largest_part(const PwWholeError *whole) {
    PwPart largest = PW_PART_TOTAL;
    double size = 0;
    for (PwPart part = 0; part < PW_PART_TOTAL; part++) {
        if (whole->part[part].value > size) {
            size = whole->part[part].value;
            largest = part;
        }
    }
    return largest;
}
