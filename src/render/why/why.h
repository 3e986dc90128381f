/* The four panels of the Why page, and the pieces that they share. */
#pragma once

#include "playback/view_state.h"
#include "render/plot/plot.h"
#include "render/words/glossary.h"

#define PW_ADDED_MASS "m" PW_SUB("a")

void pw_draw_exchange(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_balance(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_modes(const PwViewState *view_state, const PwPen *pen, PwRect box);
void pw_draw_mode_shape(const PwViewState *view_state, const PwPen *pen, PwRect box);

/* The panels' numbers, for an export. */
PwPlot *pw_chart_exchange(const PwViewState *view_state);
PwPlot *pw_chart_modes(const PwViewState *view_state);

/* The picked mode, counted from 0. There must be modes. */
static inline int pw_picked_mode(const PwViewState *view_state) {
    return CLAMP(view_state->settings.view.mode, 1, view_state->modes->count) - 1;
}

/* Whether the scheme's error is multiplied from step to step, and not from iteration to iteration.
 */
static inline bool pw_errs_by_step(const PwCase *c) {
    return pw_coupling_lag(&c->coupling, c->dt) > 0;
}

/* Cuts a title, which `help` explains, off the top of a box. Returns its band, less what the title
 * has taken. */
PwRect pw_why_title(const PwPen *pen, PwRect *box, const char *title, const char *help);

/* Words at the right of such a band, between two arrows that activate actions. */
void pw_why_stepper(const PwPen *pen, PwRect band, const char *words, const char *what,
                    const char *back, const char *forward);

/* Cuts `lines` lines off the bottom of a box for a sentence, or more if it needs them. */
void pw_why_caption(const PwPen *pen, PwRect *box, int lines, const char *markup);

/* Draws the channel with the pressure and the velocity of `fields`, on scales fitted to them and
 * stated below it. The wall has the shape `motion`, and `outline`, if given, that of a line. Both
 * are by column, in any unit, and are drawn to one scale. */
void pw_why_channel(const PwCase *c, const PwFields *fields, const double *motion,
                    const double *outline, const PwPen *pen, PwRect box);
