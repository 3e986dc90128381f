#include "app/files/recent.h"

#include "app/widgets.h"

enum { MAX_ITEMS = 8 };

void pw_recent_add(const char *path) {
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autofree char *uri = g_file_get_uri(file);
    if (g_mkdir_with_parents(g_get_user_data_dir(), 0700) != 0)
        return; /* there is nowhere to keep the list */
    g_autofree char *guess = g_content_type_guess(path, NULL, 0, NULL);
    g_autofree char *type = g_content_type_get_mime_type(guess);
    char name[] = "Pulsewave", command[] = "pulsewave %f";
    gtk_recent_manager_add_full(
        gtk_recent_manager_get_default(), uri,
        &(GtkRecentData){.mime_type = type, .app_name = name, .app_exec = command});
}

static int newest_first(gconstpointer a, gconstpointer b) {
    return g_date_time_compare(gtk_recent_info_get_modified(GSIZE_TO_POINTER(b)),
                               gtk_recent_info_get_modified(GSIZE_TO_POINTER(a)));
}

static void fill(GMenu *menu) {
    GList *infos =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    g_menu_remove_all(menu);
    int count = 0;
    for (const GList *link = infos; link != NULL && count < MAX_ITEMS; link = link->next) {
        if (gtk_recent_info_has_application(link->data, "Pulsewave") &&
            gtk_recent_info_exists(link->data)) {
            pw_menu_append_text(menu, gtk_recent_info_get_display_name(link->data), "file.open-uri",
                                g_variant_new_string(gtk_recent_info_get_uri(link->data)));
            count++;
        }
    }
    if (count == 0)
        g_menu_append(menu, "No recent files", "file.none");
    g_list_free_full(infos, (GDestroyNotify)gtk_recent_info_unref);
}

GMenuModel *pw_recent_menu_new(void) {
    GMenu *menu = g_menu_new();
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(fill), menu,
                            G_CONNECT_SWAPPED);
    fill(menu);
    return G_MENU_MODEL(menu);
}
