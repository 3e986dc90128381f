#include "io/file_error.h"

#include "base/error.h"
#include "base/text.h"

bool pw_file_fail(const char *verb, const char *path, int number, GError **error) {
    g_autofree char *shown = pw_one_line(path, 400);
    g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "cannot %s %s: %s", verb, shown,
                g_strerror(number));
    return false;
}
