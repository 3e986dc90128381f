#include "render/export/snapshot.h"

#include "base/error.h"
#include "case/parameters.h"
#include "io/file.h"
#include "io/png_case.h"
#include "render/page.h"
#include "render/words/controls.h"
#include "view/shown.h"

#include <math.h>
#include <string.h>

/* The layout is never smaller than this; one side grows to match the picture's shape. */
static const double WIDTH = 1280, HEIGHT = 720, EM = 14, MARGIN = 12;

bool pw_snapshot_style_check(const PwSnapshotStyle *style, GError **error) {
    if (MIN(style->width, style->height) >= PW_SNAPSHOT_MIN_SIDE &&
        MAX(style->width, style->height) <= PW_SNAPSHOT_MAX_SIDE)
        return true;
    g_set_error(error, PW_ERROR, PW_ERROR_INPUT,
                "a picture of %d × %d is not allowed; each side must be from %d to %d pixels",
                style->width, style->height, PW_SNAPSHOT_MIN_SIDE, PW_SNAPSHOT_MAX_SIDE);
    return false;
}

/* The Why page is live under the controls. */
static const PwCase *pictured_settings(const PwViewState *view_state) {
    return view_state->settings.view.page == PW_PAGE_WHY ? &view_state->settings
                                                         : pw_shown_settings(view_state);
}

PwCase pw_snapshot_case(const PwViewState *view_state) {
    PwCase c = *pictured_settings(view_state);
    c.view = view_state->settings.view;
    c.probe = view_state->settings.probe;
    memcpy(c.name, view_state->settings.name, sizeof c.name);
    return c;
}

static char *describe_parameters(const PwViewState *view_state) {
    const PwCase *c = pictured_settings(view_state);
    const bool several = view_state->settings.view.page == PW_PAGE_COMPARE;
    GString *text = g_string_new(several ? "" : pw_scheme_name(&c->coupling));
    if (!several && pw_coupling_uses_alpha(&c->coupling)) {
        g_string_append_printf(text, "   α = %s", pw_rounded(c->coupling.alpha, 4).text);
        if (view_state->stability.known && pw_scheme(&c->coupling)->limit != NULL &&
            !(pw_case_compare(c, &view_state->settings) & PW_AFFECTS_LIMITS))
            g_string_append_printf(
                text, " (limit %s)",
                pw_rounded(pw_predict(c, &view_state->stability.limits).limit, 3).text);
    }
    g_autofree char *model = pw_parameter_format(pw_parameter_find("model", NULL), c);
    g_string_append_printf(text, "   " PW_RATIO " = %s   Δt = %s ms%s   ",
                           pw_rounded(pw_case_density_ratio(c), 4).text,
                           pw_rounded(1e3 * c->dt, 4).text,
                           c->physics.order == 2 ? ", order 2" : "");
    const PwUnit unit =
        pw_control_unit(pw_parameter_find("inlet.peak", NULL), &view_state->settings);
    if (c->physics.inlet.shape != PW_INLET_WAVEFORM)
        g_string_append_printf(text, "peak %s %s   ",
                               pw_typeset(c->physics.inlet.peak / unit.size, 4).text, unit.name);
    g_string_append_printf(text, "%s%s model, %d × %d",
                           c->physics.geometry == PW_GEOMETRY_TUBE ? "tube, " : "", model,
                           c->physics.axial, c->physics.radial);
    return g_string_free(text, FALSE);
}

static void draw(const PwViewState *view_state, const PwPen *pen, PwRect box) {
    g_autofree char *name = pw_one_line(view_state->settings.name, 200);
    g_autofree char *title = g_markup_printf_escaped("<big><b>%s</b></big>", name);
    g_autofree char *parameters = describe_parameters(view_state);
    const PwRect heading = pw_take_top(&box, 2 * EM);
    const double width = fmin(pw_pen_measure(pen, parameters) + EM, 0.8 * box.width);
    const PwPanelList panels = pw_panels_shown(&view_state->settings.view);
    const bool ruled = pw_panel_list_has(&panels, PW_PANEL_VESSEL);
    const double left = heading.x + round((ruled ? PW_LEFT_MARGIN : 0.8) * EM),
                 right = heading.x + heading.width - EM;
    pw_pen_paragraph(pen, PW_INK_TEXT,
                     (PwRect){left, heading.y, right - width - left, heading.height},
                     PANGO_ALIGN_LEFT, title);
    pw_pen_paragraph(pen, PW_INK_TEXT, (PwRect){right - width, heading.y, width, heading.height},
                     PANGO_ALIGN_RIGHT, parameters);
    pw_page_draw(&panels, view_state, pen->cr, &pen->theme, box);
}

PwImage *pw_snapshot_draw(const PwViewState *view_state, const PwSnapshotStyle *style) {
    const double scale = fmin(style->width / WIDTH, style->height / HEIGHT);
    PwImage *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, style->width, style->height);
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){style->dark, EM});
    pw_pen_ink(&pen, PW_INK_BACKGROUND, 1);
    cairo_paint(cr);
    draw(view_state, &pen,
         (PwRect){MARGIN, MARGIN, floor(style->width / scale) - 2 * MARGIN,
                  floor(style->height / scale) - 2 * MARGIN});
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

GByteArray *pw_snapshot_encode(PwImage *image, const PwCase *c, GError **error) {
    GByteArray *png = pw_image_png(image, error);
    if (png != NULL)
        pw_png_embed_case(png, c);
    return png;
}

bool pw_snapshot_save(PwImage *image, const PwCase *c, const char *path, GError **error) {
    g_autoptr(GByteArray) png = pw_snapshot_encode(image, c, error);
    return png != NULL && pw_file_write(path, png->data, png->len, error);
}
