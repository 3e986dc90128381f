#include "model/table.h"

#include <glib.h>
#include <math.h>

static PwTable *describe(int count, const double *values) {
    PwTable table = {count, values, values[0], values[0], 1};
    for (int i = 1; i < count; i++) {
        table.min = fmin(table.min, values[i]);
        table.max = fmax(table.max, values[i]);
        table.rising += table.rising == i && values[i] > values[i - 1];
    }
    return g_memdup2(&table, sizeof table);
}

const PwTable *pw_table(int count, const double *values) {
    static GMutex lock;
    static GHashTable *tables; /* by the bytes of their values */
    g_return_val_if_fail(count >= 0 && count <= PW_MAX_TABLE_ROWS, NULL);
    if (count == 0)
        return NULL;
    g_autoptr(GBytes) bytes = g_bytes_new(values, (gsize)count * sizeof *values);
    g_mutex_lock(&lock);
    if (tables == NULL)
        tables = g_hash_table_new(g_bytes_hash, g_bytes_equal);
    PwTable *table = g_hash_table_lookup(tables, bytes);
    if (table == NULL) {
        table = describe(count, g_bytes_get_data(bytes, NULL));
        g_hash_table_insert(tables, g_steal_pointer(&bytes), table);
    }
    g_mutex_unlock(&lock);
    return table;
}
