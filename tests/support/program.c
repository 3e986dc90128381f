#include "support/program.h"

#include "support/check.h"

#include <locale.h>
#include <sys/wait.h>

G_GNUC_PRINTF(1, 0) static Output run(const char *format, va_list arguments) {
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    g_autofree char *path = g_strconcat(PROGRAM_FOLDER ":", g_getenv("PATH"), NULL);
    GStrv environment = g_environ_setenv(g_get_environ(), "PATH", path, TRUE);
    environment = g_environ_setenv(environment, "TESTS", TEST_FOLDER, TRUE);
    environment = g_environ_unsetenv(g_environ_unsetenv(environment, "DISPLAY"), "WAYLAND_DISPLAY");
    char sh[] = "/bin/sh", flag[] = "-c";
    Output output = {0};
    int status = 0;
    g_test_message("$ %s", line);
    g_assert_true(g_spawn_sync(test_scratch("."), (char *[]){sh, flag, line, NULL}, environment, 0,
                               NULL, NULL, &output.out, &output.err, &status, NULL));
    g_strfreev(environment);
    output.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return output;
}

Output shell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Output output = run(format, arguments);
    va_end(arguments);
    return output;
}

char *shell_ok(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_auto(Output) output = run(format, arguments);
    va_end(arguments);
    if (output.status != 0)
        g_error("exit status %d: %s", output.status, output.err);
    return g_steal_pointer(&output.out);
}

void output_clear(Output *output) {
    g_free(output->out);
    g_free(output->err);
}

bool use_german_numbers(void) {
    g_auto(Output) made = shell("localedef -i de_DE -f UTF-8 ./de_DE.UTF-8");
    g_setenv("LOCPATH", test_scratch("."), TRUE);
    g_setenv("LC_ALL", "de_DE.UTF-8", TRUE);
    return made.status == 0 && setlocale(LC_ALL, "") != NULL && *localeconv()->decimal_point == ',';
}
