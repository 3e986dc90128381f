#include "render/page.h"

#include "render/scene/channel.h"

#include <math.h>

/* In em: the room that a unit of a plot's height has a use for, and the least that a tile needs. */
static const double USEFUL_UNIT = 2.5, TILE_WIDTH = 23, TILE_HEIGHT = 17;

/* A picture that is higher than this share of its width gains nothing. */
static const double TALLEST_PICTURE = 0.45;

typedef struct {
    int first, count; /* of the page's places */
    PwPanelShape shape;
    double height; /* first in the table's units, then in pixels */
} Row;

typedef struct {
    int count;
    Row row[PW_MAX_PANELS];
} Rows;

static double width_of(const PwPanelPlace *place) {
    return pw_panels[place->id].width > 0 ? pw_panels[place->id].width : 1;
}

static int count_tile_rows(int tiles, bool alone, double width_in_em) {
    const int across = (int)CLAMP(width_in_em / 18, 2, 3);
    return MAX((tiles + across - 1) / across, alone ? MIN(tiles, 2) : 0);
}

/* Where the tiles do not divide evenly, the first rows have fewer. */
static Rows form_rows(const PwPanelList *list, double width_in_em, PwPage *page) {
    Rows rows = {0};
    for (int k = 0; k < list->count; k++) {
        const PwPanel *panel = &pw_panels[list->ids[k]];
        if (panel->shape == PW_SHAPE_TILE)
            continue;
        rows.row[rows.count++] = (Row){page->count, 1, panel->shape, panel->height};
        page->places[page->count++].id = list->ids[k];
    }
    int first = page->count;
    for (int k = 0; k < list->count; k++)
        if (pw_panels[list->ids[k]].shape == PW_SHAPE_TILE)
            page->places[page->count++].id = list->ids[k];
    for (int left = count_tile_rows(page->count - first, first == 0, width_in_em); left > 0;
         left--) {
        const int count = (page->count - first) / left;
        const double size = count == 1 && page->count <= 3 ? width_of(&page->places[first]) : 1;
        rows.row[rows.count++] = (Row){first, count, PW_SHAPE_TILE, size * PW_TILE_HEIGHT};
        first += count;
    }
    return rows;
}

/* In proportion, until the plots have all the room that they can use. The rest is the pictures'. */
static void share_height(Rows *rows, PwRect box, double em) {
    double pictures = 0, plots = 0;
    for (int k = 0; k < rows->count; k++)
        *(rows->row[k].shape == PW_SHAPE_PICTURE ? &pictures : &plots) += rows->row[k].height;
    const double spare = fmin(box.height - plots * USEFUL_UNIT * em, TALLEST_PICTURE * box.width);
    const double theirs =
        pictures > 0 ? fmax(box.height * pictures / (pictures + plots), spare) : 0;
    for (int k = 0; k < rows->count; k++)
        rows->row[k].height *= rows->row[k].shape == PW_SHAPE_PICTURE
                                   ? theirs / pictures
                                   : (box.height - theirs) / plots;
}

static void share_width(PwPanelPlace *places, int count, PwRect band) {
    double whole = 0, taken = 0;
    for (int k = 0; k < count; k++)
        whole += width_of(&places[k]);
    for (int k = 0; k < count; k++) {
        const double left = round(band.width * taken / whole);
        taken += width_of(&places[k]);
        places[k].box =
            (PwRect){band.x + left, band.y, round(band.width * taken / whole) - left, band.height};
        places[k].rule_left = k > 0;
    }
}

/* Tiles that hold sentences get smaller type where they are cramped. Tiles that have the page to
 * themselves get larger type where there is room to spare. */
static double tile_em(const PwPage *page, double em) {
    double fitting = HUGE_VAL;
    bool alone = true, wordy = false;
    for (const PwPanelPlace *place = page->places; place < page->places + page->count; place++) {
        const PwPanel *panel = &pw_panels[place->id];
        alone &= panel->shape == PW_SHAPE_TILE;
        if (panel->shape != PW_SHAPE_TILE)
            continue;
        wordy |= panel->draw != NULL && pw_panel_page(place->id) == PW_PAGE_WHY;
        fitting =
            fmin(fitting, fmin(place->box.width / TILE_WIDTH, place->box.height / TILE_HEIGHT));
    }
    if (fitting < em)
        return wordy ? round(fmax(fitting, 0.85 * em)) : em;
    return alone ? round(CLAMP(0.8 * fitting, em, 1.25 * em)) : em;
}

PwPage pw_page_lay_out(const PwPanelList *list, PwRect box, double em) {
    PwPage page = {0};
    Rows rows = form_rows(list, box.width / em, &page);
    share_height(&rows, box, em);
    double depth = 0;
    for (int k = 0; k < rows.count; k++) {
        const Row *row = &rows.row[k];
        const double top = round(depth);
        depth += row->height;
        PwPanelPlace *places = &page.places[row->first];
        share_width(places, row->count,
                    (PwRect){box.x, box.y + top, box.width, round(depth) - top});
        for (int i = 0; i < row->count; i++)
            places[i].rule_above = k > 0 && row->shape == PW_SHAPE_TILE;
        places->bare = row->shape == PW_SHAPE_STRIP &&
                       ((k + 1 < rows.count && row[1].shape == PW_SHAPE_STRIP) ||
                        (k > 0 && places[-1].id == PW_PANEL_VESSEL));
    }
    const double of_tiles = tile_em(&page, em);
    PwRect picture = {0};
    for (int k = 0; k < page.count; k++)
        if (page.places[k].id == PW_PANEL_VESSEL)
            picture = pw_channel_picture(page.places[k].box, em);
    for (int k = 0; k < page.count; k++) {
        page.places[k].em = pw_panels[page.places[k].id].shape == PW_SHAPE_TILE ? of_tiles : em;
        page.places[k].picture = picture;
    }
    return page;
}

void pw_page_draw(const PwPanelList *list, const PwViewState *view_state, cairo_t *cr,
                  const PwTheme *theme, PwRect box) {
    const PwPage page = pw_page_lay_out(list, box, theme->em);
    for (int k = 0; k < page.count; k++) {
        g_auto(PwPen) pen = pw_pen_new(cr, &(PwTheme){theme->dark, page.places[k].em});
        pw_panel_draw(&page.places[k], view_state, &pen);
    }
}
