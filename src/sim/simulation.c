#include "sim/simulation.h"

#include "base/error.h"
#include "base/threads/cores.h"
#include "base/threads/thread.h"
#include "case/parameters.h"
#include "case/scheme_words.h"
#include "model/wiggles.h"

#include <math.h>

enum { NOTICE_STEPS = 40 };

PwSimulation *pw_simulation_new(const PwCase *settings) {
    PwSimulation *sim = g_new0(PwSimulation, 1);
    sim->settings = *settings;
    sim->coupler = pw_coupler_new(&settings->physics, settings->dt, &settings->coupling);
    sim->fields = pw_fields_new(&settings->physics);
    sim->next_fields = pw_fields_new(&settings->physics);
    sim->sawtooth = pw_sawtooth_new(pw_coupler_trial_interface(sim->coupler).size);
    sim->points = g_new(
        PwVec2, (gsize)(pw_grid_nodes(&sim->fields->fluid) + pw_grid_nodes(&sim->fields->wall)));
    return sim;
}

void pw_simulation_free(PwSimulation *sim) {
    if (sim == NULL)
        return;
    pw_coupler_free(sim->coupler);
    pw_fields_free(sim->fields);
    pw_fields_free(sim->next_fields);
    pw_sawtooth_free(sim->sawtooth);
    g_free(sim->points);
    g_free(sim);
}

static double time_at(const PwSimulation *sim, gint64 step) {
    return pw_clock_time(&sim->clock, step, sim->settings.dt);
}

double pw_simulation_time(const PwSimulation *sim) {
    return time_at(sim, sim->clock.step);
}

bool pw_simulation_finished(const PwSimulation *sim) {
    const PwClock *clock = &sim->clock;
    const gint64 steps = pw_steps_in(sim->settings.end - clock->origin, sim->settings.dt);
    return clock->step > 0 && clock->step - clock->origin_step >= steps;
}

PwCrossSection pw_simulation_probe(const PwSimulation *sim) {
    return pw_fields_section(sim->fields, pw_case_probe(&sim->settings));
}

void pw_simulation_watch(PwSimulation *sim, PwIterationHook hook, void *data) {
    pw_coupler_set_hook(sim->coupler, hook, data);
}

bool pw_until_cancelled(G_GNUC_UNUSED int iteration, G_GNUC_UNUSED double increment, void *cancel) {
    return !pw_flag_raised(*(const gint **)cancel);
}

static double lag(const PwCase *c) {
    return pw_coupling_lag(&c->coupling, c->dt);
}

/* A state carries two discrepancies: u_Σ − w, in proportion to the lag or else to Δt, and the
 * divergence left by the mesh's last move, in proportion to Δt. Settings that allow less of either
 * would remove the excess in one step, as a pressure spike. So it is removed beforehand, by an
 * impulse. */
static void shed_excess(PwSimulation *sim, const PwCase *next) {
    const PwCase *last = &sim->settings;
    const double shrunk = next->dt / last->dt;
    double kept = lag(last) > 0 ? lag(next) / lag(last) : shrunk;
    if (pw_coupling_is_loose(&last->coupling) && !pw_coupling_is_loose(&next->coupling))
        kept = 0;
    if (kept < 1 || shrunk < 1)
        pw_coupler_reconcile(sim->coupler, pw_simulation_time(sim), fmax(0, 1 - kept),
                             fmax(0, 1 - shrunk));
}

/* A longer lag cannot be prepared for: the scheme itself cannot carry on the motion under way. */
static void give_notice(PwSimulation *sim, const PwCase *next) {
    const PwCase *last = &sim->settings;
    bool moved = false;
    for (int i = 0; i < sim->fields->wall.columns; i++)
        moved |= pw_fields_interface(sim->fields, i).r != 0;
    if (lag(next) > 2 * lag(last) && moved) {
        sim->notice = pw_scheme_words(pw_scheme(&next->coupling))->lag_notice;
        sim->notice_until = sim->clock.step + NOTICE_STEPS;
    } else if (lag(next) == 0) {
        sim->notice = NULL;
    }
}

void pw_simulation_reconfigure(PwSimulation *sim, const PwCase *settings) {
    const unsigned affected = pw_case_compare(&sim->settings, settings);
    g_return_if_fail(!(affected & PW_AFFECTS_MESH));
    /* This comes first: with the matrices of a much shorter step, the impulse would strike only the
     * wall's inner face and set it ringing. */
    if (sim->clock.step > 0)
        shed_excess(sim, settings);
    give_notice(sim, settings);
    if (settings->dt != sim->settings.dt)
        sim->clock = (PwClock){sim->clock.step, sim->clock.step, pw_simulation_time(sim)};
    if (affected & (PW_AFFECTS_MATRIX | PW_AFFECTS_LOAD))
        pw_coupler_set_physics(sim->coupler, &settings->physics, settings->dt);
    pw_coupler_set_settings(sim->coupler, &settings->coupling);
    if (affected & PW_AFFECTS_SOLUTION)
        pw_sawtooth_restart_trend(sim->sawtooth);
    sim->settings = *settings;
}

/* PW_OUTCOME_STABLE if the displaced meshes are fit to show and to compute on. */
static PwOutcome inspect(const PwSimulation *sim, const PwFields *fields) {
    const PwGrid *fluid = &fields->fluid;
    double lowest = 0, highest = 0, gap = HUGE_VAL; /* the last is a share of the radius at rest */
    for (int i = 0; i < fluid->columns; i++) {
        const double eta = pw_fields_interface(fields, i).r;
        lowest = fmin(lowest, eta);
        highest = fmax(highest, eta);
        gap = fmin(gap, 1 + eta / pw_grid_top(fluid, i));
    }
    /* A closing throat folds the mesh before the wall reaches the axis. An enormous bulge has
     * ripples that reach it, and is no collapse. */
    const PwOutcome broken =
        -lowest >= highest && gap <= 0.5 ? PW_OUTCOME_COLLAPSED : PW_OUTCOME_FOLDED;
    if (gap <= 0)
        return broken;
    /* The other models compute on the mesh at rest, so only an absurd size stops them. */
    if (sim->settings.physics.model != PW_MODEL_CHANNEL)
        return highest > fluid->length + fluid->height ? PW_OUTCOME_FOLDED : PW_OUTCOME_STABLE;
    pw_fields_fluid_points(fields, 1, sim->points);
    if (!pw_grid_is_unfolded(fluid, sim->points))
        return broken;
    pw_fields_wall_points(fields, 1, sim->points);
    return pw_grid_is_unfolded(&fields->wall, sim->points) ? PW_OUTCOME_STABLE : broken;
}

/* Judges a step whose equations were solved. */
static PwOutcome judge(PwSimulation *sim, PwVerdict *verdict, bool agreed) {
    const PwInterface interface = pw_coupler_trial_interface(sim->coupler);
    pw_coupler_read_trial(sim->coupler, sim->next_fields);
    const double h = pw_sawtooth_difference(sim->settings.dt, sim->settings.physics.order).h;
    verdict->sawtooth = pw_sawtooth_observe(sim->sawtooth, interface.velocity, h,
                                            pw_max_abs(interface.size, interface.displacement));
    const PwOutcome shape = inspect(sim, sim->next_fields);
    if (pw_outcome_failed(shape)) {
        const PwSawtoothReading before = sim->verdict.sawtooth, now = verdict->sawtooth;
        if (before.growing) /* the step that breaks the mesh is far from linear */
            verdict->sawtooth.growth = before.growth;
        /* Far past its limit, a loose scheme breaks the mesh before a trend can form. Under the
         * others one reversal is only the wall fluttering. */
        const bool thrown =
            now.reversing && !agreed && pw_coupling_overshoots(&sim->settings.coupling);
        return before.growing || now.growing || thrown ? PW_OUTCOME_UNSTABLE : shape;
    }
    if (verdict->sawtooth.growing)
        return PW_OUTCOME_GROWING;
    return agreed || pw_coupling_iterates(&sim->settings.coupling) ? PW_OUTCOME_CONVERGED
                                                                   : PW_OUTCOME_STABLE;
}

/* The only place in which a step changes the state. */
static void commit(PwSimulation *sim) {
    pw_coupler_commit(sim->coupler);
    pw_sawtooth_commit(sim->sawtooth);
    PwFields *spare = sim->fields;
    sim->fields = sim->next_fields;
    sim->next_fields = spare;
    if (++sim->clock.step >= sim->notice_until)
        sim->notice = NULL;
}

/* Too long a text is cut between two characters. */
static void keep_words(PwVerdict *verdict, const char *words) {
    const char *end = NULL;
    g_strlcpy(verdict->words, words, sizeof verdict->words);
    g_utf8_validate(verdict->words, -1, &end);
    verdict->words[end - verdict->words] = '\0';
}

bool pw_simulation_step(PwSimulation *sim) {
    pw_cores_pause();
    static const PwOutcome failures[] = {[PW_STEP_DIVERGED] = PW_OUTCOME_DIVERGED,
                                         [PW_STEP_EXHAUSTED] = PW_OUTCOME_EXHAUSTED,
                                         [PW_STEP_STALLED] = PW_OUTCOME_STALLED,
                                         [PW_STEP_SINGULAR] = PW_OUTCOME_SINGULAR,
                                         [PW_STEP_OVERFLOW] = PW_OUTCOME_OVERFLOW,
                                         [PW_STEP_CANCELLED] = PW_OUTCOME_CANCELLED,
                                         [PW_STEP_NO_SCRIPT] = PW_OUTCOME_NO_SCRIPT,
                                         [PW_STEP_SCRIPT_FAILED] = PW_OUTCOME_SCRIPT_FAILED};
    if (pw_outcome_failed(sim->verdict.outcome) && sim->verdict.outcome != PW_OUTCOME_CANCELLED)
        return false;
    PwVerdict verdict = {.step = sim->clock.step + 1,
                         .time = time_at(sim, sim->clock.step + 1),
                         .sawtooth.reach = pw_sawtooth_reach(sim->sawtooth),
                         .notice = sim->notice};
    const PwStepReport report = pw_coupler_try_step(sim->coupler, verdict.time);
    verdict.iterations = report.iterations;
    verdict.contraction = report.contraction;
    if (report.words != NULL)
        keep_words(&verdict, report.words);
    verdict.outcome = report.status == PW_STEP_DONE
                          ? judge(sim, &verdict, report.agreed && report.iterations > 1)
                          : failures[report.status];
    if (verdict.outcome >= PW_OUTCOME_GROWING) /* it was no transient after all */
        verdict.notice = sim->notice = NULL;
    sim->verdict = verdict;
    if (pw_outcome_failed(verdict.outcome)) {
        sim->verdict.wiggles =
            pw_wiggles(sim->fields, &sim->settings.physics, pw_simulation_time(sim));
        return false;
    }
    commit(sim);
    return true;
}

PwState *pw_simulation_save(const PwSimulation *sim) {
    PwState *state = pw_state_new(&sim->settings);
    pw_clock_save(&sim->clock, state->sections);
    pw_coupler_save(sim->coupler, state->sections);
    pw_sawtooth_save(sim->sawtooth, state->sections);
    return state;
}

static bool load(PwSimulation *sim, const PwSections *sections) {
    for (int k = 0; k < pw_sections_count(sections); k++) {
        const GArray *values = pw_sections_at(sections, k)->values;
        if (!(pw_max_abs((int)values->len, (const void *)values->data) < 1e150))
            return false;
    }
    if (!pw_clock_restore(&sim->clock, sections) || !pw_coupler_restore(sim->coupler, sections) ||
        !pw_sawtooth_restore(sim->sawtooth, sections))
        return false;
    sim->verdict = (PwVerdict){.step = sim->clock.step, .time = pw_simulation_time(sim)};
    pw_coupler_read_solution(sim->coupler, sim->fields);
    return !pw_outcome_failed(inspect(sim, sim->fields));
}

PwSimulation *pw_simulation_restore(const PwState *state, GError **error) {
    g_autoptr(PwSimulation) sim = pw_simulation_new(&state->settings);
    if (load(sim, state->sections))
        return g_steal_pointer(&sim);
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "the checkpoint is damaged: its values are not a solution of its case");
    return NULL;
}

PwSimulation *pw_simulation_start(const PwCase *settings, const PwState *state) {
    if (state == NULL)
        return pw_simulation_new(settings);
    PwSimulation *sim = pw_simulation_restore(state, NULL);
    g_return_val_if_fail(sim != NULL, NULL);
    pw_simulation_reconfigure(sim, settings);
    return sim;
}
