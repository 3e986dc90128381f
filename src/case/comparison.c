#include "case/comparison.h"

#include "case/parameters.h"
#include "coupling/variants.h"

int pw_compared_count(const PwCase *c) {
    return c->view.page == PW_PAGE_COMPARE ? c->view.compared.count : 0;
}

PwCoupling pw_coupling_as(const PwCoupling *base, const PwCoupling *run) {
    PwCoupling coupling = *run;
    coupling.criterion = base->criterion;
    coupling.tolerance = base->tolerance;
    coupling.max_iterations = base->max_iterations;
    return coupling;
}

PwCase pw_compared_case(const PwCase *c, int index) {
    PwCase run = *c;
    run.coupling = pw_coupling_as(&c->coupling, &c->view.compared.runs[index]);
    return run;
}

bool pw_same_run(const PwCoupling *a, const PwCoupling *b) {
    return pw_scheme(a) == pw_scheme(b) && pw_coupling_rule(a) == pw_coupling_rule(b) &&
           (!pw_coupling_uses_alpha(a) || a->alpha == b->alpha) &&
           (!pw_scheme(a)->uses_robin ||
            (a->solves == b->solves && a->robin_factor == b->robin_factor));
}

bool pw_same_comparison(const PwCase *a, const PwCase *b) {
    bool same = pw_compared_count(a) == pw_compared_count(b);
    for (int k = 0; same && k < pw_compared_count(a); k++)
        same = pw_same_run(&a->view.compared.runs[k], &b->view.compared.runs[k]);
    return same;
}

bool pw_comparison_is_due(const PwCase *c) {
    return c->view.page == PW_PAGE_COMPARE && c->view.compared.count == 0;
}

void pw_comparison_choose(PwCase *c, const PwLimits *limits) {
    PwCoupling usual[PW_SCHEME_COUNT];
    const int count = pw_coupling_usual_set(&c->coupling, limits, usual);
    PwComparison *set = &c->view.compared;
    for (set->count = 0; set->count < MIN(count, PW_MAX_COMPARED); set->count++)
        set->runs[set->count] = usual[set->count];
}

bool pw_comparison_add(PwCase *c) {
    PwComparison *set = &c->view.compared;
    if (set->count == PW_MAX_COMPARED)
        return false;
    set->runs[set->count++] = c->coupling;
    return true;
}

bool pw_comparison_remove(PwCase *c, int index) {
    PwComparison *set = &c->view.compared;
    if (set->count <= 2 || index < 0 || index >= set->count)
        return false;
    set->count--;
    for (int k = index; k < set->count; k++)
        set->runs[k] = set->runs[k + 1];
    set->runs[set->count] = pw_case_defaults().view.compared.runs[0];
    return true;
}

static bool has_script(const PwComparison *set, int count) {
    for (int k = 0; k < count; k++)
        if (pw_scheme(&set->runs[k])->scripted)
            return true;
    return false;
}

void pw_comparison_add_script(PwCase *c) {
    if (c->view.compared.count > 0 && !has_script(&c->view.compared, c->view.compared.count))
        pw_comparison_add(c);
}

bool pw_runs_script(const PwCase *c) {
    return pw_scheme(&c->coupling)->scripted || has_script(&c->view.compared, pw_compared_count(c));
}
