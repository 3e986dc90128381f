#include "view/record.h"

#include "case/comparison.h"
#include "case/parameters.h"
#include "coupling/own/script.h"

#include <math.h>

/* One converged step proves SC's rate; LC's sawtooth needs time to show itself. */
enum { ITERATED_STEPS = 3, LOOSE_STEPS = 20 };

static void free_row(void *data) {
    PwRecordRow *row = data;
    g_free(row->question);
    g_free(row->answer);
    g_free(row->note);
    g_free(row);
}

void pw_record_init(PwRunRecord *record, const PwCase *base) {
    *record = (PwRunRecord){.rows = g_ptr_array_new_with_free_func(free_row), .base = *base};
    for (int k = 0; k < PW_MAX_COMPARED; k++)
        record->watches[k].settings = *base;
}

void pw_record_clear(PwRunRecord *record) {
    g_ptr_array_unref(record->rows);
}

static PwRecordRow *row_at(const PwRunRecord *record, guint index) {
    return record->rows->pdata[index];
}

PwRecordRow *pw_record_row(const PwRunRecord *record, int number) {
    for (guint k = record->rows->len; k-- > 0;)
        if (row_at(record, k)->number == number)
            return row_at(record, k);
    return NULL;
}

static bool same_solution(const PwCase *a, const PwCase *b) {
    return !(pw_case_compare(a, b) & PW_AFFECTS_SOLUTION);
}

static bool has_words(const PwRecordRow *row) {
    return row->note != NULL || row->answer != NULL;
}

static void make_room(PwRunRecord *record) {
    for (guint k = 0; k < record->rows->len && record->rows->len >= PW_RECORD_ROWS; k++)
        if (!has_words(row_at(record, k)))
            g_ptr_array_remove_index(record->rows, k);
}

/* Each save of a script makes it another scheme. */
static guint script_of(const PwCase *c) {
    return pw_scheme(&c->coupling)->scripted ? pw_script_version() : 0;
}

/* The second version of mine.py to be recorded is "mine.py (2)". */
static const char *scheme_of(const PwRunRecord *record, const PwCase *c) {
    const char *name = pw_scheme_name(&c->coupling);
    int version = 1;
    for (guint k = 0, last = 0; k < record->rows->len && script_of(c) != 0; k++) {
        const PwRecordRow *row = row_at(record, k);
        if (row->script == script_of(c))
            return row->scheme;
        if (row->script > last && g_str_has_prefix(row->scheme, name)) {
            last = row->script;
            version++;
        }
    }
    g_autofree char *numbered = g_strdup_printf("%s (%d)", name, version);
    return version > 1 ? g_intern_string(numbered) : name;
}

static PwRecordRow *row_for(PwRunRecord *record, const PwCase *c) {
    for (guint k = 0; k < record->rows->len; k++)
        if (g_str_equal(row_at(record, k)->settings.name, c->name) &&
            row_at(record, k)->script == script_of(c) &&
            same_solution(&row_at(record, k)->settings, c))
            return row_at(record, k);
    make_room(record);
    PwRecordRow *row = g_new(PwRecordRow, 1);
    *row = (PwRecordRow){.number = ++record->numbered,
                         .settings = *c,
                         .script = script_of(c),
                         .scheme = scheme_of(record, c),
                         .base = record->base,
                         .sweeps = NAN};
    for (PwPart part = 0; part < PW_PARTS; part++)
        row->errors[part] = NAN;
    g_ptr_array_add(record->rows, row);
    return row;
}

static void fill(PwRunRecord *record, PwRecordRow *row, const PwRecordWatch *watch,
                 const PwFrameRun *run) {
    /* Each start of a run that is going to fail begins well. */
    if (row->verdict.outcome >= PW_OUTCOME_GROWING && run->verdict.outcome < row->verdict.outcome)
        return;
    row->verdict = run->verdict;
    if (watch->steps > 0)
        row->sweeps = (double)watch->sweeps / (double)watch->steps;
    if (run->verdict.outcome >= PW_OUTCOME_GROWING)
        for (PwPart part = 0; part < PW_PARTS; part++)
            row->errors[part] = NAN;
    else if (!row->measured)
        row->errors[PW_PART_COUPLING] = run->error;
    row->version = ++record->version;
}

static void watch_run(PwRunRecord *record, PwRecordWatch *watch, const PwCase *c,
                      const PwFrameRun *run, bool finished) {
    const PwVerdict *verdict = &run->verdict;
    if (verdict->outcome == PW_OUTCOME_AT_REST || !same_solution(&watch->settings, c))
        *watch = (PwRecordWatch){.settings = *c};
    if (verdict->outcome == PW_OUTCOME_AT_REST || verdict->outcome == PW_OUTCOME_CANCELLED ||
        verdict->outcome == PW_OUTCOME_NO_SCRIPT || verdict->step == watch->step)
        return;
    watch->step = verdict->step;
    if (!pw_outcome_failed(verdict->outcome)) {
        watch->steps++;
        watch->sweeps += verdict->iterations;
        watch->calm += verdict->sawtooth.amplitude > 0 && verdict->sawtooth.growth <= 1;
    }
    const int enough = pw_verdict_iterated(verdict, c) ? ITERATED_STEPS : LOOSE_STEPS;
    if (verdict->outcome < PW_OUTCOME_GROWING && watch->calm < enough && !finished)
        return;
    PwRecordRow *row = pw_record_row(record, watch->number);
    row = row != NULL ? row : row_for(record, c);
    watch->number = row->number;
    fill(record, row, watch, run);
}

void pw_record_watch(PwRunRecord *record, const PwCase *controls, const PwFrame *frame) {
    if (!same_solution(controls, pw_frame_settings(frame)))
        return;
    const int compared = MIN(frame->count - PW_RUN_COMPARED, pw_compared_count(controls));
    for (int k = 0; k < compared; k++) {
        const PwCase c = pw_compared_case(controls, k);
        watch_run(record, &record->watches[k], &c, &frame->runs[PW_RUN_COMPARED + k],
                  frame->finished);
    }
    if (controls->view.page != PW_PAGE_COMPARE)
        watch_run(record, &record->watches[0], controls, pw_frame_main(frame), frame->finished);
}

void pw_record_note_edit(PwRunRecord *record, bool carried_on) {
    while (carried_on && record->rows->len > 0) {
        const PwRecordRow *last = row_at(record, record->rows->len - 1);
        if (last->number <= record->settled || has_words(last))
            break;
        record->numbered = last->number - 1;
        g_ptr_array_remove_index(record->rows, record->rows->len - 1);
    }
    record->settled = record->numbered;
    for (int k = 0; k < PW_MAX_COMPARED; k++)
        record->watches[k].number = 0;
}

void pw_record_add_limits(PwRunRecord *record, const PwCase *c, const PwLimits *limits) {
    for (guint k = 0; k < record->rows->len; k++) {
        PwRecordRow *row = row_at(record, k);
        if (row->predicted || (pw_case_compare(&row->settings, c) & PW_AFFECTS_LIMITS))
            continue;
        row->prediction = pw_predict(&row->settings, limits);
        row->predicted = true;
        row->version = ++record->version;
    }
}

void pw_record_add_errors(PwRunRecord *record, const PwCase *c, const PwWholeError *whole) {
    PwRecordRow *row = pw_record_row(record, record->watches[0].number);
    if (row == NULL || row->measured || row->verdict.outcome >= PW_OUTCOME_GROWING ||
        pw_whole_error_pending(whole) || !same_solution(&row->settings, c))
        return;
    for (PwPart part = 0; part < PW_PARTS; part++)
        row->errors[part] = whole->part[part].value;
    row->measured = true;
    row->version = ++record->version;
}

void pw_record_answer(PwRunRecord *record, const PwCase *c, const char *question,
                      const char *answer, bool right) {
    PwRecordRow *row = row_for(record, c);
    if (row->answer != NULL)
        return;
    row->question = g_strdup(question);
    row->answer = g_strdup(answer);
    row->right = right;
    row->version = ++record->version;
}

void pw_record_set_note(PwRecordRow *row, const char *note) {
    g_free(row->note);
    row->note = *note != '\0' ? g_strdup(note) : NULL;
}
