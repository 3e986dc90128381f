/* What a row of the parameter panel shows and sets: a parameter of the table, or one of the wall's
 * E and ν, which stand for its two moduli. */
#pragma once

#include "render/words/controls.h"

/* These two are of kind PW_KIND_REAL, and apply wherever wall.shear_modulus does. */
extern const PwParameter pw_young_row, pw_poisson_row;

bool pw_row_applies(const PwParameter *p, const PwCase *c);

/* With its unit, as in "Radius R (cm)". */
char *pw_row_title(const PwParameter *p, const PwCase *c);
const char *pw_row_help(const PwParameter *p, const PwCase *c);
char *pw_row_text(const PwParameter *p, const PwCase *c);

/* Takes what was typed or chosen. An error names the control, and leaves the case as it was. */
bool pw_row_set(const PwParameter *p, const char *text, PwCase *c, GError **error);
