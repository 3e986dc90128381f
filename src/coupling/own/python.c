#include "coupling/own/python.h"

#include "base/child.h"
#include "base/error.h"
#include "base/text.h"

/* The working folder is left out, so that no file in it is run. */
static const char PROBE[] = "import sys; sys.path[:] = filter(None, sys.path); import numpy; "
                            "sys.exit(sys.version_info < (3, 7))";

static bool has_numpy(const char *python) {
    g_autoptr(GSubprocessLauncher) launcher = pw_child_launcher_new(
        G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE);
    g_autoptr(GSubprocess) process =
        g_subprocess_launcher_spawn(launcher, NULL, python, "-c", PROBE, NULL);
    return process != NULL && g_subprocess_wait_check(process, NULL, NULL);
}

static const char *check_named(const char *named, GError **error) {
    g_autofree char *python = g_find_program_in_path(named), *shown = pw_one_line(named, 120);
    if (python != NULL && has_numpy(python))
        return g_intern_string(python);
    g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "PULSEWAVE_PYTHON is %s, which is %s.", shown,
                python == NULL ? "not a program" : "not a Python 3 with NumPy");
    return NULL;
}

static const char *search(GError **error) {
    g_autofree char *path =
        g_strjoin(":", g_getenv("PATH") != NULL ? g_getenv("PATH") : "", "/usr/bin", NULL);
    g_auto(GStrv) folders = g_strsplit(path, ":", -1);
    bool seen = false;
    for (char **folder = folders; *folder != NULL; folder++) {
        g_autofree char *python = g_build_filename(*folder, "python3", NULL);
        if (!g_path_is_absolute(python) || !g_file_test(python, G_FILE_TEST_IS_EXECUTABLE))
            continue;
        if (has_numpy(python))
            return g_intern_string(python);
        seen = true;
    }
    g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM,
                "A script needs %s. Install the package python3-numpy, or set PULSEWAVE_PYTHON to "
                "a Python that has NumPy.",
                seen ? "NumPy, and no python3 here has it" : "Python 3, and none was found");
    return NULL;
}

const char *pw_python_find(GError **error) {
    static GMutex lock;
    static const char *found;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) held = g_mutex_locker_new(&lock);
    const char *named = g_getenv("PULSEWAVE_PYTHON");
    if (found == NULL)
        found = named != NULL && *named != '\0' ? check_named(named, error) : search(error);
    return found;
}
