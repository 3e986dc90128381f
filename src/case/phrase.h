/* Messages that name parameters: by their keys on the command line, and by their controls in the
 * window. */
#pragma once

#include "case/parameters.h"

/* A parameter's name, or "name = value" with its value in the case. */
typedef char *(*PwNaming)(const PwParameter *p, const PwCase *c, bool with_value);

char *pw_by_key(const PwParameter *p, const PwCase *c, bool with_value);

/* As g_strdup_printf(), and then "{time.step}" becomes that parameter's name, and "{time.step=}"
 * its name and value. So a user's text is joined on afterwards, and is never an argument. */
G_GNUC_PRINTF(3, 4) char *pw_phrase(const PwCase *c, PwNaming naming, const char *format, ...);
