/* The thread that computes forecasts: first a case's limits, then its stability map. */
#pragma once

#include "sim/forecast.h"

typedef struct PwForecaster PwForecaster;

PwForecaster *pw_forecaster_new(void);
void pw_forecaster_free(PwForecaster *forecaster);

/* The newest request wins. */
void pw_forecaster_request(PwForecaster *forecaster, const PwCase *c);

/* Copies out what is new for the newest request, if anything is. Its map may be unfinished. */
bool pw_forecaster_take(PwForecaster *forecaster, PwForecast *forecast);

/* Whether more is to come. */
bool pw_forecaster_busy(PwForecaster *forecaster);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwForecaster, pw_forecaster_free)
