/* The thread that computes forecasts: first a case's limits, then its stability map. */
#pragma once

#include "study/forecast.h"

typedef struct PwForecaster PwForecaster;

PwForecaster *pw_forecaster_new(void);
void pw_forecaster_free(PwForecaster *self);

/* The newest request wins. */
void pw_forecaster_request(PwForecaster *self, const PwCase *c);

/* Copies out what is new for the newest request, if anything is. Its map may be unfinished. */
bool pw_forecaster_take(PwForecaster *self, PwForecast *forecast);

/* Whether more is to come. */
bool pw_forecaster_busy(PwForecaster *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwForecaster, pw_forecaster_free)
