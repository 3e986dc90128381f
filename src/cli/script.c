#include "cli/script.h"

#include "cli/command.h"
#include "coupling/own/python.h"
#include "coupling/own/script.h"

bool pw_take_script(const char *path, GError **error) {
    if (path == NULL)
        return true;
    if (g_strv_contains(pw_scheme_keys, path) && !g_file_test(path, G_FILE_TEST_EXISTS))
        return pw_refuse(
            error,
            "--scheme takes a Python file; for a built-in scheme, give --set coupling.scheme=%s",
            path);
    return pw_script_choose(path, error) && pw_python_find(error) != NULL;
}
