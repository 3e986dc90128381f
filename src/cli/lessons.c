/* Lists, prints and checks lessons. */
#include "base/error.h"
#include "base/text.h"
#include "case/warnings.h"
#include "cli/command.h"
#include "io/lesson/lesson_file.h"
#include "io/lesson/lesson_runs.h"
#include "study/batch.h"

/* A lesson with no name goes by its place in the file. */
static char *name_of(const PwSequence *sequence, guint index) {
    const PwLesson *lesson = sequence->lessons->pdata[index];
    return lesson->name != NULL ? g_strdup(lesson->name) : g_strdup_printf("%u", index + 1);
}

static void list(const PwSequence *sequence) {
    const char *group = NULL;
    for (guint k = 0; k < sequence->lessons->len; k++) {
        const PwLesson *lesson = sequence->lessons->pdata[k];
        g_autofree char *heading = pw_one_line(lesson->group != NULL ? lesson->group : "", 100);
        g_autofree char *name = name_of(sequence, k),
                        *title = pw_one_line(lesson->title, PW_MAX_TITLE);
        if (g_strcmp0(group, lesson->group) != 0)
            pw_print("%s\n", heading);
        group = lesson->group;
        pw_print("  %s%*s %s\n", name, MAX(0, 24 - (int)g_utf8_strlen(name, -1)), "", title);
    }
}

static bool show(const PwSequence *sequence, const char *word, GError **error) {
    int index = pw_lessons_find(sequence->lessons, word);
    for (guint k = 0; k < sequence->lessons->len && index < 0; k++) {
        g_autofree char *name = name_of(sequence, k);
        index = g_str_equal(name, word) ? (int)k : -1;
    }
    if (index < 0)
        return pw_refuse(error, "--show %s: there is no such lesson; leave out --show to list them",
                         word);
    g_autoptr(PwSequence) one = pw_sequence_new();
    g_ptr_array_add(one->lessons, pw_lesson_copy(sequence->lessons->pdata[index]));
    g_autofree char *text = pw_sequence_write(one);
    pw_print("%s", text);
    return true;
}

typedef struct {
    const PwLesson *lesson;
    const PwTrial *trial;
    int run;
} Job;

typedef struct {
    GArray *jobs;
    GString *outcomes; /* of the runs so far of the button at hand */
    int buttons, failures;
} Check;

static void prepare(int index, PwCase *settings, void *check) {
    const Job *job = &g_array_index(((const Check *)check)->jobs, Job, index);
    *settings = pw_trial_case(job->lesson, job->trial, job->run);
}

static void report(Check *check, const Job *job) {
    const char *outcomes = check->outcomes->str;
    g_autofree char *expected =
        job->trial->expected != NULL ? g_strjoinv(", ", job->trial->expected) : NULL;
    const bool failed = expected != NULL && !g_str_equal(expected, outcomes);
    const char *mark = failed ? "FAILED" : "ok";
    g_autofree char *title = pw_one_line(job->lesson->title, PW_MAX_TITLE),
                    *label = pw_one_line(job->trial->label, PW_MAX_LABEL);
    pw_print("%-6s %s [%s]: %s", expected != NULL ? mark : "ran", title, label, outcomes);
    if (failed)
        pw_print("; it expects %s", expected);
    pw_print("\n");
    g_auto(GStrv) warnings = pw_case_warnings(&job->trial->settings, pw_by_key);
    for (char **warning = warnings; *warning != NULL; warning++)
        pw_say("warning: %s [%s]: %s", title, label, *warning);
    check->buttons++;
    check->failures += failed;
}

static bool receive(int index, const PwRun *run, void *data) {
    Check *check = data;
    const Job *job = &g_array_index(check->jobs, Job, index);
    if (job->run == 0)
        g_string_truncate(check->outcomes, 0);
    g_string_append_printf(check->outcomes, "%s%s", job->run > 0 ? ", " : "",
                           pw_outcome_key(run->verdict.outcome));
    if (job->run + 1 == pw_trial_run_count(job->trial))
        report(check, job);
    return true;
}

static bool check_all(const PwSequence *sequence, GError **error) {
    g_autoptr(GArray) jobs = g_array_new(FALSE, FALSE, sizeof(Job));
    for (guint k = 0; k < sequence->lessons->len; k++) {
        const PwLesson *lesson = sequence->lessons->pdata[k];
        for (int t = 0; t < (int)lesson->trials->len; t++)
            for (int run = 0; run < pw_trial_run_count(pw_lesson_trial(lesson, t)); run++)
                g_array_append_vals(jobs, &(Job){lesson, pw_lesson_trial(lesson, t), run}, 1);
    }
    g_autoptr(GString) outcomes = g_string_new(NULL);
    Check check = {.jobs = jobs, .outcomes = outcomes};
    pw_batch_run(&(PwBatch){
        .count = (int)jobs->len, .prepare = prepare, .receive = receive, .data = &check});
    if (check.failures > 0)
        g_set_error(error, PW_ERROR, PW_ERROR_SIMULATION,
                    "%d of %d buttons did not do what their Expect line says", check.failures,
                    check.buttons);
    return check.failures == 0;
}

static PwSequence *builtin_sequence(void) {
    return g_memdup2(&(PwSequence){.lessons = pw_lessons_load()}, sizeof(PwSequence));
}

bool pw_command_lessons(const PwOptions *options, GError **error) {
    if (options->set != NULL)
        return pw_refuse(error, "a lesson brings its own case; leave out --set");
    if (options->show != NULL && options->check)
        return pw_refuse(error, "give either --show or --check");
    g_autoptr(PwSequence) sequence =
        options->file != NULL ? pw_sequence_open(options->file, error) : builtin_sequence();
    if (sequence == NULL)
        return false;
    if (options->show != NULL)
        return show(sequence, options->show, error);
    if (options->check)
        return check_all(sequence, error);
    list(sequence);
    return true;
}
