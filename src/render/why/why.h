/* The panels of the Why page, and the pieces that they share. */
#pragma once

#include "render/plot/plot.h"
#include "render/words/glossary.h"
#include "view/view_state.h"

void pw_draw_exchange(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_balance(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_modes(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_mode_shape(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_mode_errors(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The panels' numbers, for an export. */
PwPlot *pw_chart_exchange(const PwViewState *view_state);
PwPlot *pw_chart_modes(const PwViewState *view_state);
PwPlot *pw_chart_mode_errors(const PwViewState *view_state);

/* The modes' factors in the complex plane, for a scheme that gives each several. */
void pw_draw_mode_roots(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The picked mode, counted from 0. There must be modes. */
static inline int pw_picked_mode(const PwViewState *view_state) {
    return CLAMP(view_state->settings.view.mode, 1, view_state->modes->count) - 1;
}

/* Whether the scheme's error is multiplied from step to step, and not from sweep to sweep. */
static inline bool pw_errs_by_step(const PwCase *c) {
    return pw_coupling_lag(&c->coupling, c->dt) > 0;
}

/* Says so, and is true, while there are no modes to show. */
bool pw_why_waiting(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* Cuts a title, which `help` explains, off the top of a box. Returns its band, less what the title
 * has taken. */
PwRect pw_why_title(const PwPen *pen, PwRect *box, const char *title, const char *help);

/* Words at the right of such a band, between two arrows that activate actions. */
void pw_why_stepper(const PwPen *pen, PwRect band, const char *words, const char *what,
                    const char *back, const char *forward);

/* Cuts two lines or more off the bottom of a box for a sentence, if the view has captions. */
void pw_why_caption(const PwViewState *view_state, const PwPen *pen, PwRect *box,
                    const char *markup);

/* Lets a click on `place` pick a mode, counted from 0, whose factor the pointer is told. */
void pw_why_offer_mode(const PwPen *pen, PwRect place, int mode, double complex factor);

/* A channel to draw with its pressure and its velocity. */
typedef struct {
    const PwFields *fields;
    const double *wall;    /* the wall's radial displacement as it is drawn, cm by column */
    const double *outline; /* likewise for a thin line, or NULL */
    double headroom;       /* cm: the most that either can be */
    PwScales scales;       /* of the colours and the arrows */
    const char *words;     /* markup, for the line under it */
    const char *help;
} PwWhyChannel;

/* The length and the radius that such a picture has room for: those of the view and of the ghost
 * too, so that a longer or a wider channel is drawn so. */
PwVec2 pw_why_extent(const PwViewState *view_state);

void pw_why_channel(const PwViewState *view_state, const PwWhyChannel *channel, const PwPen *pen,
                    PwRect box);
