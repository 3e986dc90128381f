#include "base/data.h"

#include "data-resources.h"

/* GIO loads a resource at its first use, and meanwhile gives other threads NULL. */
GResource *pw_data(void) {
    static GResource *data;
    if (g_once_init_enter(&data))
        g_once_init_leave(&data, pw_data_get_resource());
    return data;
}
