/* The thread that computes a case's limits on α, and then its stability map. */
#pragma once

#include "study/stability_map.h"

typedef struct PwLimitsThread PwLimitsThread;

PwLimitsThread *pw_limits_thread_new(void);
void pw_limits_thread_free(PwLimitsThread *self);

/* The newest request wins. */
void pw_limits_thread_request(PwLimitsThread *self, const PwCase *c);

/* Copies out what is new for the newest request, if anything is. Its map may be unfinished. */
bool pw_limits_thread_take(PwLimitsThread *self, PwStability *stability);

/* Whether more is to come. */
bool pw_limits_thread_busy(PwLimitsThread *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(PwLimitsThread, pw_limits_thread_free)
