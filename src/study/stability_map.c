#include "study/stability_map.h"

#include "base/threads/thread.h"
#include "case/heartbeat.h"
#include "case/parameters.h"
#include "coupling/stability/outlet_gain.h"

#include <math.h>

PwSpan pw_span_include(PwSpan span, double value) {
    if (value > 0 && value < span.min * (1 - 1e-9))
        span.min = pow(10, floor(log10(value)));
    if (value > span.max * (1 + 1e-9))
        span.max = pow(10, ceil(log10(value)));
    return span;
}

PwSpan pw_step_span(const PwCase *c) {
    return pw_has_heartbeat(c) ? (PwSpan){5e-4, 2e-2} : PW_STEP_SPAN;
}

double pw_map_place(const PwCase *c) {
    return c->view.map == PW_MAP_STEP ? c->dt : pw_case_density_ratio(c);
}

void pw_map_move(PwCase *c, double place) {
    if (c->view.map == PW_MAP_STEP)
        c->dt = place;
    else
        pw_case_set_density_ratio(c, place);
}

PwSpan pw_map_span(const PwCase *c) {
    return pw_span_include(c->view.map == PW_MAP_STEP ? pw_step_span(c) : PW_RATIO_SPAN,
                           pw_map_place(c));
}

bool pw_map_shared(const PwCase *a, const PwCase *b) {
    PwCase moved = *a;
    if (b->view.map == PW_MAP_STEP)
        moved.dt = b->dt;
    else
        moved.physics.wall_density = b->physics.wall_density;
    return !(pw_case_compare(&moved, b) & PW_AFFECTS_LIMITS);
}

double pw_map_limit(const PwMap *map, PwSchemeId scheme, double place) {
    const double *limits = map->limits[scheme];
    for (int k = 1; k < map->count; k++) {
        const double share =
            log(place / map->place[k - 1]) / log(map->place[k] / map->place[k - 1]);
        if (share > -1e-6 && share < 1 + 1e-6 && limits[k - 1] > 0 && limits[k] > 0)
            return limits[k - 1] * pow(limits[k] / limits[k - 1], share);
    }
    return 0;
}

static bool same_span(PwSpan a, PwSpan b) {
    return a.min == b.min && a.max == b.max;
}

static void aim(PwMap *map, const PwCase *c) {
    if (map->count > 0 && pw_map_shared(&map->basis, c) &&
        same_span(pw_map_span(&map->basis), pw_map_span(c)) &&
        same_span(pw_step_span(&map->basis), pw_step_span(c)))
        return;
    map->basis = *c;
    map->count = 0;
}

void pw_stability_aim(PwStability *stability, const PwCase *c) {
    PwCase along = *c;
    for (along.view.map = 0; along.view.map < G_N_ELEMENTS(stability->maps); along.view.map++)
        aim(&stability->maps[along.view.map], &along);
}

bool pw_stability_complete(const PwStability *stability) {
    return stability->maps[0].count == PW_MAP_POINTS && stability->maps[1].count == PW_MAP_POINTS;
}

/* Covers the dips of a limit between the steps tried, and between the map's places. */
static const double SAFETY = 0.9;

/* As Δt grows a limit may fall at first, while viscosity and the outlet gain on the wall's mass.
 * Once the stiffness has turned it, it only rises. */
static double safe_alpha(const PwCase *c, PwProblem *problem, const gint *cancel) {
    const PwSpan steps = pw_span_include(pw_step_span(c), c->dt);
    PwLimits last = {0}, now = {0};
    if (pw_outlet_lags(&c->physics) &&
        (!pw_limits_compute(problem, &c->physics, steps.max, &now, cancel) || now.outlet_gain > 1))
        return 0;
    double lowest = HUGE_VAL;
    for (int k = 0;; k++) {
        const double dt = fmin(ldexp(steps.min, k), steps.max);
        if (!pw_limits_on_alpha(problem, &c->physics, dt, &now, cancel))
            return 0;
        lowest = fmin(lowest, fmin(now.sc_discrete, now.lc_discrete));
        if (dt == steps.max ||
            (k > 0 && now.sc_discrete > last.sc_discrete && now.lc_discrete > last.lc_discrete))
            return SAFETY * lowest;
        last = now;
    }
}

void pw_stability_extend(PwStability *stability, PwMapAxis first, PwProblem *problem,
                         const gint *cancel) {
    PwMap *map = &stability->maps[stability->maps[first].count < PW_MAP_POINTS ? first : 1 - first];
    const PwSpan span = pw_map_span(&map->basis);
    const int k = map->count;
    PwCase c = map->basis;
    PwLimits limits = {0};
    map->place[k] = span.min * pow(span.max / span.min, k / (PW_MAP_POINTS - 1.0));
    pw_map_move(&c, map->place[k]);
    pw_limits_on_alpha(problem, &c.physics, c.dt, &limits, cancel);
    const bool same = c.view.map == PW_MAP_STEP && k > 0;
    c.dt = map->basis.dt;
    map->safe[k] = same ? map->safe[0] : safe_alpha(&c, problem, cancel);
    if (pw_flag_raised(cancel))
        return;
    map->count++;
    for (PwSchemeId id = 0; id < PW_SCHEME_COUNT; id++)
        map->limits[id][k] = pw_schemes[id].limit != NULL ? pw_schemes[id].limit(&limits) : 0;
}
