/* Picks the subcommand, reads its options and turns its error into the exit status. */
#include "base/error.h"
#include "base/interrupt.h"
#include "base/threads/cores.h"
#include "cli/command.h"
#include "cli/script.h"
#include "config.h"
#include "io/builtin.h"
#include "io/decode.h"

#include <errno.h>
#include <locale.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name; /* "" for the window */
    const char *usage;
    const char *options; /* the long names that it takes, besides set, jobs and help */
    const char *summary;
    const char *example;
    PwCommandFunction *run;
} Command;

static const Command COMMANDS[] = {
    {"", "[CASE]", "lesson present version scheme", "Open the window",
     "test-4 --set coupling.alpha=0.08", pw_command_window},
    {"run", "[CASE] [--out DIR]", "out checkpoint error scheme",
     "Print the probe's history as CSV, a row a step",
     "--set coupling.scheme=lc --set coupling.alpha=0.05", pw_command_run},
    {"limits", "[CASE]", "", "Print the limits on α, the paper's and the discrete ones",
     "--set wall.density=50", pw_command_limits},
    {"modes", "[CASE]", "", "Print the wall's modes as CSV, with what SC and LC do to each",
     "--set coupling.alpha=0.1", pw_command_modes},
    {"accuracy", "[CASE]", "scheme", "Print the coupling, time-step, mesh and total errors",
     "--set time.order=2 --set coupling.scheme=rn", pw_command_accuracy},
    {"show", "[CASE]", "", "Print a case file with every key filled in", "test-3 > my-case.cfg",
     pw_command_show},
    {"import", "FILE [CASE]",
     "unit time-unit column time-column sort from to period mean keep-sign",
     "Print the case, carotid by default, with the waveform in FILE as its inlet",
     "flow.csv --unit ml/s > my-artery.cfg", pw_command_import},
    {"sweep", "[CASE] --vary key=a,b,c ...", "vary error scheme",
     "Run a grid of cases on all cores, a CSV row a run",
     "--vary coupling.scheme=sc,lc --vary coupling.alpha=0.05,0.1,0.2", pw_command_sweep},
    {"paper", "[--out DIR]", "out", "Run Tests I to V; print the tables and write the figures",
     "--out figures", pw_command_paper},
    {"snapshot", "[CASE] [--time T] --out FILE.png", "time out size scale dark plots scheme",
     "Render an instant, with the case inside the picture", "--time 0.008 --out pulse.png",
     pw_command_snapshot},
    {"record", "[CASE] --out DIR", "out size scale dark scheme",
     "Write an animation as PNG frames, and as a video if ffmpeg is present",
     "--set coupling.scheme=lc --out sawtooth", pw_command_record},
    {"lessons", "[FILE]", "show check", "List the lessons, built in or in FILE",
     "--show heavy-wall > mine.lesson", pw_command_lessons},
};

static const Command *find_command(const char *word) {
    for (gsize k = 1; k < G_N_ELEMENTS(COMMANDS); k++)
        if (g_strcmp0(word, COMMANDS[k].name) == 0)
            return &COMMANDS[k];
    return &COMMANDS[0];
}

static char *invocation(const Command *command, const char *arguments) {
    return g_strdup_printf("pulsewave %s%s%s", command->name, *command->name != '\0' ? " " : "",
                           arguments);
}

/* The window's help covers every command. */
static void print_help(const Command *command, const GOptionEntry *entries) {
    const Command *end = command == COMMANDS ? COMMANDS + G_N_ELEMENTS(COMMANDS) : command + 1;
    pw_print("Usage:\n");
    for (const Command *c = command; c < end; c++) {
        g_autofree char *line = invocation(c, c->usage);
        pw_print("  %s\n      %s\n", line, c->summary);
    }
    pw_print("\nOptions:\n");
    for (; entries->long_name != NULL; entries++) {
        g_autofree char *flag = g_strjoin(" ", entries->long_name, entries->arg_description, NULL);
        pw_print("  --%-22s %s\n", flag, entries->description);
    }
    g_auto(GStrv) names = pw_builtin_names("cases");
    g_autofree char *list = g_strjoinv(", ", names);
    if (strstr(command->usage, "[CASE]") != NULL)
        pw_print("\nCASE is a case file, a snapshot, a checkpoint or a built-in case:\n  %s\n",
                 list);
    pw_print("\nExamples:\n");
    for (const Command *c = command; c < end; c++) {
        g_autofree char *line = invocation(c, c->example);
        pw_print("  %s\n", line);
    }
    pw_print("\nExit status: 0 done, 1 system failure, 2 bad input, 3 the simulation failed.\n");
}

/* Arguments that hold the user's words may come in a legacy encoding. */
static void decode(char **text) {
    if (*text == NULL || g_utf8_validate(*text, -1, NULL))
        return;
    char *decoded = pw_decode_text((const guint8 *)*text, strlen(*text), NULL);
    g_free(*text);
    *text = decoded != NULL ? decoded : g_strdup("?");
}

static void decode_all(char **texts) {
    for (; texts != NULL && *texts != NULL; texts++)
        decode(texts);
}

/* `words` are what is left after the options. */
static bool take_operands(const Command *command, char **words, PwOptions *o, GError **error) {
    g_autofree char *hint = invocation(command, "--help");
    words += g_strcmp0(*words, "--") == 0;
    if (g_str_has_prefix(command->usage, "FILE")) {
        if (*words == NULL)
            return pw_refuse(error, "%s needs a FILE; see %s", command->name, hint);
        o->file = *words++;
    }
    if (strstr(command->usage, "[FILE]") != NULL && *words != NULL)
        o->file = *words++;
    if (strstr(command->usage, "[CASE]") != NULL && *words != NULL)
        o->case_name = *words++;
    const bool after_case = o->case_name != NULL;
    return *words == NULL ||
           pw_refuse(error, "unexpected argument \"%s\"%s%s; see %s", *words,
                     after_case ? " after the case " : "", after_case ? o->case_name : "", hint);
}

static bool limit_jobs(const char *text, GError **error) {
    guint64 jobs = 0;
    if (text != NULL && !g_ascii_string_to_unsigned(text, 10, 1, G_MAXINT, &jobs, NULL))
        return pw_refuse(error, "--jobs %s: expected a whole number of threads, at least 1", text);
    pw_cores_limit((int)jobs);
    return true;
}

static bool dispatch(const Command *command, int argc, char **argv, PwOptions *o, GError **error) {
    gboolean help = FALSE, version = FALSE;
    /* As file names, which GOption leaves unconverted in every locale. */
    const GOptionArg text = G_OPTION_ARG_FILENAME, texts = G_OPTION_ARG_FILENAME_ARRAY;
    const GOptionEntry all[] = {
        {"set", 0, 0, texts, &o->set, "Set a parameter; repeatable", "key=value"},
        {"scheme", 0, 0, text, &o->script, "Couple with a script of your own", "FILE.py"},
        {"vary", 0, 0, texts, &o->vary, "Vary a parameter, also as a:b:n[:log]; repeatable",
         "key=a,b,c"},
        {"error", 0, 0, G_OPTION_ARG_NONE, &o->error, "Add a column: the coupling error", NULL},
        {"out", 0, 0, text, &o->out, "The file or folder to write, as in the usage", "PATH"},
        {"checkpoint", 0, 0, text, &o->checkpoint, "Save the last valid state", "FILE.pwc"},
        {"time", 0, 0, text, &o->time, "The instant, in seconds (default: time.end)", "T"},
        {"size", 0, 0, text, &o->size, "In pixels (default: 1280x720)", "WxH"},
        {"scale", 0, 0, text, &o->scale, "Multiply the size", "N"},
        {"dark", 0, 0, G_OPTION_ARG_NONE, &o->dark, "Use the dark colours", NULL},
        {"plots", 0, 0, text, &o->plots, "Export the plots, as .svg, .pdf, .png or .csv", "FILE"},
        {"unit", 0, 0, text, &o->unit, "Of the values: ml/s, l/min, mmHg, kPa, cm/s, …", "UNIT"},
        {"time-unit", 0, 0, text, &o->time_unit, "Of the times: s, ms, us, min or h", "UNIT"},
        {"column", 0, 0, text, &o->column, "Of the values, by name or by number from 1", "NAME"},
        {"time-column", 0, 0, text, &o->time_column, "Of the times, likewise, or none", "NAME"},
        {"sort", 0, 0, G_OPTION_ARG_NONE, &o->sort, "Put the rows in order of time", NULL},
        {"from", 0, 0, text, &o->from, "Start the cycle at this time, in seconds", "T"},
        {"to", 0, 0, text, &o->to, "End it at this time", "T"},
        {"period", 0, 0, text, &o->period, "The cycle's length in seconds", "T"},
        {"mean", 0, 0, text, &o->mean, "Rescale to this mean, in the values' unit", "M"},
        {"keep-sign", 0, 0, G_OPTION_ARG_NONE, &o->keep_sign,
         "Do not flip a flow whose mean is negative", NULL},
        {"lesson", 0, 0, text, &o->lesson, "Open a lesson by its name, or a file of lessons",
         "NAME"},
        {"show", 0, 0, text, &o->show, "Print this lesson as a file to start from", "NAME"},
        {"check", 0, 0, G_OPTION_ARG_NONE, &o->check,
         "Run every button, and compare it with what it expects", NULL},
        {"present", 0, 0, G_OPTION_ARG_NONE, &o->present, "Start in presentation mode", NULL},
        {"jobs", 0, 0, text, &o->jobs, "Compute on at most N threads (default: all cores)", "N"},
        {"version", 0, 0, G_OPTION_ARG_NONE, &version, "Print the version", NULL},
        {"help", 'h', 0, G_OPTION_ARG_NONE, &help, "Print this help; each command has its own",
         NULL},
    };
    g_autofree char *list = g_strconcat("set jobs help ", command->options, NULL);
    g_auto(GStrv) wanted = g_strsplit(list, " ", -1);
    GOptionEntry entries[G_N_ELEMENTS(all) + 1] = {0};
    for (gsize k = 0, count = 0; k < G_N_ELEMENTS(all); k++)
        if (g_strv_contains((const char *const *)wanted, all[k].long_name))
            entries[count++] = all[k];

    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(GError) misuse = NULL;
    g_autofree char *hint = invocation(command, "--help");
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &misuse))
        return pw_refuse(error, "%s; see %s", misuse->message, hint);
    if (help)
        print_help(command, entries);
    else if (version)
        pw_print("pulsewave %s\n", PW_VERSION);
    if (help || version)
        return true;
    if (!take_operands(command, argv + 1, o, error) || !limit_jobs(o->jobs, error) ||
        !pw_take_script(o->script, error))
        return false;
    o->runs = command != COMMANDS && g_strv_contains((const char *const *)wanted, "scheme");
    decode_all(o->set);
    decode_all(o->vary);
    decode(&o->unit);
    decode(&o->time_unit);
    decode(&o->column);
    decode(&o->show);
    decode(&o->time_column);
    return command->run(o, error);
}

static void clear_options(PwOptions *options) {
    char *texts[] = {options->out,         options->checkpoint, options->plots,  options->time,
                     options->size,        options->scale,      options->lesson, options->unit,
                     options->time_unit,   options->column,     options->period, options->mean,
                     options->time_column, options->jobs,       options->script, options->from,
                     options->to,          options->show};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++)
        g_free(texts[k]);
    g_strfreev(options->set);
    g_strfreev(options->vary);
}

int main(int argc, char **argv) {
    (void)setlocale(LC_CTYPE, "");
    (void)signal(SIGXFSZ, SIG_IGN); /* a file size limit is a write error like any other */
    g_set_prgname("pulsewave");
    const Command *command = find_command(argc > 1 ? argv[1] : NULL);
    const int skip = command == COMMANDS ? 0 : 1;
    if (command != COMMANDS) /* the window takes signals in its main loop */
        pw_interrupt_catch_usual();
    PwOptions options = {0};
    g_autoptr(GError) error = NULL;
    int status = 0;
    if (!dispatch(command, argc - skip, argv + skip, &options, &error)) {
        pw_say("%s", error->message);
        status = error->domain == PW_ERROR ? error->code : PW_ERROR_SYSTEM;
    }
    clear_options(&options);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        pw_say("cannot write to standard output: %s", g_strerror(errno));
        status = PW_ERROR_SYSTEM;
    }
    return status;
}
