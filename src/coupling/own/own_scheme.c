/* The user's own scheme. A step serves the solves that the script asks for, and the last of the
 * fluid's and of the wall's are Xⁿ⁺¹. The requests are kept, so that the step can be solved again
 * without the script, whose variables have moved on by then. */
#include "base/text.h"
#include "base/threads/cores.h"
#include "coupling/own/link.h"
#include "coupling/own/script.h"
#include "coupling/own/solves.h"
#include "coupling/scheme_parts.h"

#include <string.h>

enum { MOST_TEXT = 4096, MOST_KEPT = 16 << 20 };

/* A script that has variables to lose may go on for so long after its step is cancelled, µs. */
static const gint64 GRACE = G_TIME_SPAN_SECOND;

typedef struct {
    void *robin;  /* the Robin solver, which also carries fⁿ */
    PwLink *link; /* NULL until a step needs it, and after a failure */
    bool stepped; /* its process has finished a step */

    /* Of the step being tried. */
    PwCoupler *coupler;
    gint64 cancelled; /* since when, or 0 */
    gsize replayed;   /* bytes of the coupler's `calls` */
    GByteArray *heard;
    char *words;
} Own;

static bool tolerates(Own *own, bool wanted) {
    if (!wanted && own->cancelled == 0)
        own->cancelled = g_get_monotonic_time();
    return own->cancelled == 0 || (own->stepped && g_get_monotonic_time() - own->cancelled < GRACE);
}

static bool still_patient(void *data) {
    Own *own = data;
    const PwCoupler *coupler = own->coupler;
    pw_cores_pause();
    return tolerates(own, coupler->hook == NULL || coupler->hook(0, 0, coupler->hook_data));
}

static bool hear(Own *own, void *buffer, gsize bytes) {
    GBytes *calls = own->coupler->calls;
    if (calls != NULL) {
        const void *kept = g_bytes_get_region(calls, 1, own->replayed, bytes);
        own->replayed += bytes;
        return kept != NULL && memcpy(buffer, kept, bytes) != NULL;
    }
    if (!pw_link_receive(own->link, buffer, bytes))
        return false;
    if (own->heard->len <= MOST_KEPT)
        g_byte_array_append(own->heard, buffer, (guint)bytes);
    return true;
}

static bool tell(const Own *own, const double *values, int count) {
    return own->coupler->calls != NULL ||
           pw_link_send(own->link, values, (gsize)count * sizeof *values);
}

static PwStepStatus fail(Own *own, PwStepStatus status, int line, const char *problem) {
    const char *name = pw_scheme_name(&own->coupler->settings);
    g_autofree char *shown = pw_one_line(problem, 200);
    own->words = line > 0 ? g_strdup_printf("%s, line %d: %s", name, line, shown)
                          : g_strdup_printf("%s: %s", name, shown);
    return status;
}

static PwStepStatus lose_touch(Own *own, int line) {
    if (own->cancelled != 0 || own->link == NULL)
        return own->cancelled != 0 ? PW_STEP_CANCELLED
                                   : fail(own, PW_STEP_SCRIPT_FAILED, 0, "Python ended.");
    g_autofree char *fate = pw_link_fate(own->link);
    g_autofree char *problem = line > 0 ? g_strdup_printf("Python %s, after line %d.", fate, line)
                                        : g_strdup_printf("Python %s.", fate);
    return fail(own, PW_STEP_SCRIPT_FAILED, 0, problem);
}

static PwStepStatus take_text(Own *own, PwMessage message) {
    char text[MOST_TEXT + 1] = {0};
    if (message.bytes < 0 || message.bytes > MOST_TEXT || !hear(own, text, (gsize)message.bytes))
        return lose_touch(own, 0);
    if (message.kind != PW_MESSAGE_DONE)
        return fail(
            own, message.kind == PW_MESSAGE_NOT_LOADED ? PW_STEP_NO_SCRIPT : PW_STEP_SCRIPT_FAILED,
            message.line, text);
    own->words = pw_one_line(text, 80);
    return PW_STEP_DONE;
}

static PwStepStatus run_out(Own *own, int line) {
    g_autofree char *problem = g_strdup_printf(
        "the loop is still going after coupling.max_iterations = %d sweeps. Check when it stops.",
        own->coupler->settings.max_iterations);
    return fail(own, PW_STEP_EXHAUSTED, line, problem);
}

static PwStepStatus serve(Own *own, PwSolves *solves) {
    const PwCoupler *coupler = own->coupler;
    const int n = coupler->problem->at.interface;
    g_autofree double *request = g_new(double, (gsize)(2 * n + 1)),
                      *answer = g_new(double, (gsize)n);
    int line = 0;
    for (PwMessage message; hear(own, &message, sizeof message); line = message.line) {
        if (message.kind >= PW_MESSAGE_DONE)
            return take_text(own, message);
        const gsize bytes =
            (gsize)(message.kind == PW_MESSAGE_ROBIN ? 2 * n + 1 : n) * sizeof *request;
        if ((gsize)message.bytes != bytes || !hear(own, request, bytes))
            break;
        const int sweeps = solves->sweeps;
        const PwStepStatus status =
            message.kind == PW_MESSAGE_WALL ? pw_solves_wall(solves, request, answer)
            : message.kind == PW_MESSAGE_FLUID
                ? pw_solves_fluid(solves, request, answer)
                : pw_solves_robin(solves, request, request + n, request[n + n], answer);
        if (status != PW_STEP_DONE)
            return status == PW_STEP_EXHAUSTED ? run_out(own, message.line) : status;
        const bool wanted =
            coupler->hook == NULL || coupler->hook(solves->sweeps > sweeps ? solves->sweeps : 0,
                                                   pw_solves_gap(solves), coupler->hook_data);
        if (!tolerates(own, wanted) || !tell(own, answer, n))
            break;
    }
    return lose_touch(own, line);
}

static PwStepStatus converse(Own *own, PwSolves *solves) {
    g_autoptr(GError) error = NULL;
    if (own->link == NULL && own->coupler->calls == NULL)
        own->link = pw_link_open(still_patient, own, &error);
    if (error != NULL) {
        own->words = g_strdup(error->message);
        return PW_STEP_NO_SCRIPT;
    }
    g_autoptr(GArray) start = pw_solves_describe_start(solves);
    if (start == NULL)
        return PW_STEP_SINGULAR;
    /* A script that has failed to load has left word of why, although it no longer listens. */
    tell(own, (const double *)(const void *)start->data, (int)start->len);
    return serve(own, solves);
}

PwStepReport pw_own_step(PwCoupler *coupler, const double *previous, double *next) {
    Own *own = coupler->memory;
    own->coupler = coupler;
    own->cancelled = 0;
    own->replayed = 0;
    g_byte_array_set_size(own->heard, 0);
    g_clear_pointer(&own->words, g_free);
    PwSolves solves = pw_solves_begin(coupler, own->robin, previous, next);
    const PwStepStatus status = converse(own, &solves);
    own->stepped = status == PW_STEP_DONE;
    if (!own->stepped)
        g_clear_pointer(&own->link, pw_link_close);
    PwStepReport report = pw_solves_report(&solves);
    report.status = status;
    report.words = own->words;
    return report;
}

GBytes *pw_own_calls(const PwCoupler *coupler) {
    const GByteArray *heard = ((const Own *)coupler->memory)->heard;
    return heard->len > 0 && heard->len <= MOST_KEPT ? g_bytes_new(heard->data, heard->len) : NULL;
}

int pw_own_variants(G_GNUC_UNUSED const PwLimits *limits, G_GNUC_UNUSED PwCoupling *variants) {
    return pw_script_version() != 0;
}

static void *create(const PwProblem *problem) {
    const Own own = {.robin = pw_robin_memory.create(problem), .heard = g_byte_array_new()};
    return g_memdup2(&own, sizeof own);
}

static void destroy(void *memory) {
    Own *own = memory;
    pw_link_close(own->link);
    pw_robin_memory.destroy(own->robin);
    g_byte_array_unref(own->heard);
    g_free(own->words);
    g_free(own);
}

static void commit(void *memory) {
    pw_robin_memory.commit(((Own *)memory)->robin);
}

/* What the script has learnt is its own affair. */
static void forget(G_GNUC_UNUSED void *memory) {
}

static void save(const void *memory, PwSections *sections) {
    pw_robin_memory.save(((const Own *)memory)->robin, sections);
}

static bool restore(void *memory, const PwSections *sections) {
    return pw_robin_memory.restore(((Own *)memory)->robin, sections);
}

const PwSchemeMemory pw_own_memory = {create, destroy, commit, forget, save, restore};
