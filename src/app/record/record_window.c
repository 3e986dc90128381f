#include "app/record/record_window.h"

#include "app/record/run_list.h"
#include "app/side_window.h"
#include "app/widgets.h"

enum { THUMB_WIDTH = 128, THUMB_HEIGHT = 72 };

static GtkWidget *thumbnail_new(const PwFigure *figure) {
    const int width = 2 * THUMB_WIDTH, height = 2 * THUMB_HEIGHT;
    g_autoptr(PwImage) small = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
    const double scale = (double)width / cairo_image_surface_get_width(figure->image);
    cairo_t *cr = cairo_create(small);
    cairo_scale(cr, scale, scale);
    cairo_set_source_surface(cr, figure->image, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_flush(small);
    const gsize stride = (gsize)cairo_image_surface_get_stride(small);
    g_autoptr(GBytes) pixels =
        g_bytes_new(cairo_image_surface_get_data(small), stride * (gsize)height);
    g_autoptr(GdkTexture) texture =
        gdk_memory_texture_new(width, height, GDK_MEMORY_DEFAULT, pixels, stride);
    return g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "alternative-text", figure->caption,
                        "tooltip-text", figure->caption, NULL);
}

static void show_figures(GtkBox *strip, PwNotebook *notebook) {
    for (GtkWidget *old = NULL; (old = gtk_widget_get_first_child(GTK_WIDGET(strip))) != NULL;)
        gtk_box_remove(strip, old);
    const GPtrArray *figures = pw_notebook_figures(notebook);
    for (guint k = 0; k < figures->len; k++) {
        GtkWidget *card = g_object_new(GTK_TYPE_OVERLAY, "width-request", THUMB_WIDTH,
                                       "height-request", THUMB_HEIGHT, NULL);
        GtkWidget *drop = g_object_new(GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic",
                                       "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_START,
                                       "action-target", g_variant_new_uint32(k), "action-name",
                                       "record.drop", "tooltip-text", "Remove This Figure", NULL);
        pw_widget_name(drop, "Remove This Figure");
        gtk_widget_add_css_class(drop, "osd");
        gtk_overlay_add_overlay(GTK_OVERLAY(card), thumbnail_new(figures->pdata[k]));
        gtk_overlay_add_overlay(GTK_OVERLAY(card), drop);
        gtk_box_append(strip, card);
    }
}

static GtkWidget *button_new(const char *label, const char *action) {
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", label, "use-underline", TRUE,
                                     "valign", GTK_ALIGN_CENTER, NULL);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    return button;
}

static GtkWidget *figures_new(PwNotebook *notebook) {
    GtkWidget *strip = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_set_name(strip, "figures");
    show_figures(GTK_BOX(strip), notebook);
    g_signal_connect_object(notebook, "changed", G_CALLBACK(show_figures), strip,
                            G_CONNECT_SWAPPED);
    GtkWidget *keep = button_new("_Keep the Picture as a Figure", "record.keep");
    gtk_widget_set_tooltip_text(keep, "Adds what the main window shows to the PDF (K)");
    GtkWidget *bar = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    gtk_widget_add_css_class(bar, "figures");
    gtk_box_append(GTK_BOX(bar), keep);
    gtk_box_append(GTK_BOX(bar), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", strip, "hexpand",
                                              TRUE, "vscrollbar-policy", GTK_POLICY_NEVER, NULL));
    return bar;
}

static void author_changed(GtkEditable *entry, PwNotebook *notebook) {
    pw_notebook_set_author(notebook, gtk_editable_get_text(entry));
}

static GtkWidget *header_new(PwNotebook *notebook) {
    AdwHeaderBar *header = ADW_HEADER_BAR(adw_header_bar_new());
    adw_header_bar_set_title_widget(header,
                                    adw_window_title_new("Record", "Click a run to bring it back"));
    GtkWidget *author = g_object_new(GTK_TYPE_ENTRY, "name", "author", "placeholder-text",
                                     "Your name", "max-length", PW_MAX_AUTHOR, NULL);
    pw_widget_name(author, "Your name");
    g_signal_connect_object(author, "changed", G_CALLBACK(author_changed), notebook, 0);
    adw_header_bar_pack_start(header, author);
    GtkWidget *pdf = button_new("Save _PDF…", "record.save::pdf");
    gtk_widget_add_css_class(pdf, "suggested-action");
    adw_header_bar_pack_end(header, pdf);
    adw_header_bar_pack_end(header, button_new("Save _CSV…", "record.save::csv"));
    return GTK_WIDGET(header);
}

static GtkWindow *window_new(GtkWindow *parent, void *notebook) {
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_box_append(GTK_BOX(content), pw_run_list_new(notebook));
    gtk_box_append(GTK_BOX(content), figures_new(notebook));
    GtkWindow *window = pw_side_window_new(parent, "Record", header_new(notebook), content);
    gtk_widget_insert_action_group(GTK_WIDGET(window), "record", pw_notebook_actions(notebook));
    gtk_window_set_default_size(window, 1000, 560);
    return window;
}

static void activate_show(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter,
                          void *notebook) {
    pw_side_window_present(pw_document_window(pw_notebook_document(notebook)), "record-window",
                           window_new, notebook);
}

void pw_record_window_install(PwNotebook *notebook) {
    static const GActionEntry entries[] = {{.name = "show", .activate = activate_show}};
    g_action_map_add_action_entries(G_ACTION_MAP(pw_notebook_actions(notebook)), entries,
                                    G_N_ELEMENTS(entries), notebook);
}
