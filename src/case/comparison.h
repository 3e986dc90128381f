/* The set of runs that the Compare page shows. */
#pragma once

#include "case/case.h"

/* How many runs are solved besides the main one and the reference: none on another page. */
int pw_compared_count(const PwCase *c);

/* `base` with what tells `run` from the others: its scheme, rule, α, solves and Robin factor. */
PwCoupling pw_coupling_as(const PwCoupling *base, const PwCoupling *run);

/* The case that one of the runs solves. */
PwCase pw_compared_case(const PwCase *c, int index);

/* Whether the two are the same run, in all that their scheme uses. */
bool pw_same_run(const PwCoupling *a, const PwCoupling *b);

/* Whether the two cases solve the same list of runs. */
bool pw_same_comparison(const PwCase *a, const PwCase *b);

/* Whether the page is open and its runs have yet to be chosen; and their choice. */
bool pw_comparison_is_due(const PwCase *c);
void pw_comparison_choose(PwCase *c, const PwLimits *limits);

/* These are false, and change nothing, if there would be more than four runs or fewer than two. The
 * one that is added has the case's own coupling. */
bool pw_comparison_add(PwCase *c);
bool pw_comparison_remove(PwCase *c, int index);

/* Adds the main run, which is the user's script, to a set that has been chosen, lacks it and has
 * room. */
void pw_comparison_add_script(PwCase *c);

/* Whether the main run, or one that is on show beside it, is the user's script. */
bool pw_runs_script(const PwCase *c);
