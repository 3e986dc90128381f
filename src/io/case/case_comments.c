#include "io/case/case_comments.h"

#include "io/case/case_file.h"
#include "io/decode.h"

#include <string.h>

static const char *skip_string(const char *at) {
    for (at++; *at != '\0' && *at != '"'; at++)
        if (at[0] == '\\' && at[1] != '\0')
            at++;
    return *at != '\0' ? at + 1 : at;
}

/* The first line of each comment. What looks like one inside a block does no harm. */
static GPtrArray *find_comments(const char *at) {
    GPtrArray *comments = g_ptr_array_new_with_free_func(g_free);
    while (*at != '\0') {
        if (at[0] == '#' || (at[0] == '/' && (at[1] == '/' || at[1] == '*'))) {
            const gsize length = strcspn(at, "\n");
            g_ptr_array_add(comments, g_strchomp(g_strndup(at, length)));
            at += length;
        } else {
            at = *at == '"' ? skip_string(at) : at + 1;
        }
    }
    return comments;
}

bool pw_case_has_own_comments(GBytes *file, const PwCase *c) {
    g_autofree char *theirs =
        pw_decode_text(g_bytes_get_data(file, NULL), g_bytes_get_size(file), NULL);
    g_autofree char *ours = pw_case_write(c);
    g_autoptr(GPtrArray) found = find_comments(theirs != NULL ? theirs : "");
    g_autoptr(GPtrArray) written = find_comments(ours);
    for (guint k = 0; k < found->len; k++)
        if (!g_ptr_array_find_with_equal_func(written, found->pdata[k], g_str_equal, NULL))
            return true;
    return false;
}
