#include "support/table.h"

#include "support/check.h"

/* Leaves `*at` on the comma or the line end after the field. */
static char *read_field(const char **at) {
    const char *c = *at;
    if (*c != '"') {
        *at += strcspn(c, ",\n\"");
        return g_strndup(c, (gsize)(*at - c));
    }
    GString *field = g_string_new(NULL);
    for (c++; c[0] != '"' || c[1] == '"'; c += *c == '"' ? 2 : 1) {
        g_assert_cmpint(*c, !=, '\0');
        g_string_append_c(field, *c);
    }
    *at = c + 1;
    return g_string_free(field, FALSE);
}

Table *table_parse(const char *text) {
    Table *table = g_new(Table, 1);
    *table = (Table){g_ptr_array_new_with_free_func(g_free), 0, -1};
    for (const char *at = text; *at != '\0'; at++) {
        g_ptr_array_add(table->cells, read_field(&at));
        g_assert_true(*at == ',' || *at == '\n');
        if (*at == ',')
            continue;
        if (++table->rows == 0)
            table->columns = (int)table->cells->len;
        g_assert_cmpint(table->cells->len, ==, (gint64)(table->rows + 1) * table->columns);
    }
    return table;
}

Table *table_load(const char *path) {
    g_autofree char *text = test_read(path);
    return table_parse(text);
}

void table_free(Table *table) {
    g_ptr_array_unref(table->cells);
    g_free(table);
}

const char *table_text(const Table *table, int row, const char *column) {
    guint index = 0;
    g_assert_true(g_ptr_array_find_with_equal_func(table->cells, column, g_str_equal, &index));
    g_assert_cmpint(index, <, table->columns);
    assert_between(row, 0, table->rows - 1);
    return table->cells->pdata[(row + 1) * table->columns + (int)index];
}

double table_number(const Table *table, int row, const char *column) {
    const char *text = table_text(table, row, column);
    char *end = NULL;
    const double value = g_ascii_strtod(text, &end);
    g_assert_true(end != text && *end == '\0' && isfinite(value));
    return value;
}
