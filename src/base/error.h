/* The project's error domain. Each code is the exit status that it leads to. */
#pragma once

#include <glib.h>

#define PW_ERROR (pw_error_quark())

typedef enum { PW_ERROR_SYSTEM = 1, PW_ERROR_INPUT = 2, PW_ERROR_SIMULATION = 3 } PwErrorCode;

GQuark pw_error_quark(void);
