/* The whole error of a case, and its parts. */
#include "base/text.h"
#include "cli/command.h"
#include "study/whole_error.h"

#include <math.h>

/* Roughly what each rung costs, as a share of the whole. */
static const double SHARES[PW_RUNGS] = {0.02, 0.02, 0.16, 0.8};

typedef struct {
    double steps; /* of the case */
    GMutex lock;  /* guards the rest */
    double share;
    int shown; /* per cent */
} Progress;

static void count_step(PwRungId id, void *data) {
    Progress *progress = data;
    g_mutex_lock(&progress->lock);
    progress->share += SHARES[id] / progress->steps;
    if ((int)(100 * progress->share) > progress->shown) {
        progress->shown = (int)(100 * progress->share);
        pw_show_progress("measuring", progress->share);
    }
    g_mutex_unlock(&progress->lock);
}

static void print_parts(const PwWholeError *whole) {
    for (PwPart id = 0; id < PW_PARTS; id++) {
        const PwErrorPart *part = &whole->part[id];
        if (isnan(part->value))
            pw_say("warning: %s is missing: %s", pw_part_key(id), part->missing);
        else
            pw_print("%s = %s\n", pw_part_key(id), pw_rounded(part->value, 4).text);
    }
}

bool pw_command_accuracy(const PwOptions *options, GError **error) {
    g_autoptr(PwSource) source = pw_open_case(options, NULL, error);
    if (source == NULL)
        return false;
    const PwCase *c = &source->settings;
    pw_say_warnings(c);
    if (source->state != NULL)
        pw_say("note: the checkpoint's case is measured from rest");
    Progress progress = {.steps = fmax((double)pw_steps_in(c->end, c->dt), 1)};
    g_mutex_init(&progress.lock);
    pw_show_progress("measuring", 0);
    PwRung *rungs[PW_RUNGS];
    pw_rungs_run(c, &(PwRungWatch){.stepped = count_step, .data = &progress}, rungs);
    pw_show_progress("measuring", 1);
    g_mutex_clear(&progress.lock);

    const PwWholeError whole = pw_whole_error_of(rungs);
    const PwVerdict verdict = rungs[PW_RUNG_CASE]->verdict;
    pw_rungs_clear(rungs);
    print_parts(&whole);
    return pw_report_verdict(&verdict, c, error);
}
