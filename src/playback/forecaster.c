#include "playback/forecaster.h"

#include "base/thread.h"
#include "case/parameters.h"

struct PwForecaster {
    GThread *thread;
    GMutex lock; /* guards the rest */
    GCond wake;
    bool quit, requested, working, fresh;
    PwCase request;
    PwForecast answer;
};

/* The thread's own. */
typedef struct {
    PwCase c;
    PwProblem *problem;
    PwForecast forecast;
} Desk;

static void compute_limits(Desk *desk, const PwCase *c) {
    if (desk->problem == NULL || (pw_case_compare(&desk->c, c) & PW_AFFECTS_MESH)) {
        pw_problem_free(desk->problem);
        desk->problem = pw_problem_new(&c->physics);
    }
    desk->c = *c;
    desk->forecast.known =
        pw_limits_compute(desk->problem, &c->physics, c->dt, &desk->forecast.limits);
    pw_forecast_aim(&desk->forecast, c);
}

static void *work(void *data) {
    pw_thread_give_way();
    PwForecaster *self = data;
    g_autofree Desk *desk = g_new0(Desk, 1);
    g_mutex_lock(&self->lock);
    while (!self->quit) {
        if (!self->working) {
            g_cond_wait(&self->wake, &self->lock);
            continue;
        }
        const bool requested = self->requested;
        const PwCase c = self->request;
        self->requested = false;
        g_mutex_unlock(&self->lock);
        if (requested)
            compute_limits(desk, &c);
        else
            pw_forecast_extend(&desk->forecast, c.view.map, desk->problem);
        g_mutex_lock(&self->lock);
        if (!self->requested) {
            self->answer = desk->forecast;
            self->fresh = true;
            self->working = !pw_forecast_complete(&desk->forecast);
        }
    }
    g_mutex_unlock(&self->lock);
    pw_problem_free(desk->problem);
    return NULL;
}

PwForecaster *pw_forecaster_new(void) {
    PwForecaster *self = g_new0(PwForecaster, 1);
    g_mutex_init(&self->lock);
    g_cond_init(&self->wake);
    self->thread = g_thread_new("limits", work, self);
    return self;
}

void pw_forecaster_free(PwForecaster *self) {
    if (self == NULL)
        return;
    g_mutex_lock(&self->lock);
    self->quit = true;
    g_cond_signal(&self->wake);
    g_mutex_unlock(&self->lock);
    g_thread_join(self->thread);
    g_mutex_clear(&self->lock);
    g_cond_clear(&self->wake);
    g_free(self);
}

void pw_forecaster_request(PwForecaster *self, const PwCase *c) {
    g_mutex_lock(&self->lock);
    self->request = *c;
    self->requested = self->working = true;
    self->fresh = false;
    g_cond_signal(&self->wake);
    g_mutex_unlock(&self->lock);
}

bool pw_forecaster_take(PwForecaster *self, PwForecast *forecast) {
    g_mutex_lock(&self->lock);
    const bool fresh = self->fresh;
    if (fresh)
        *forecast = self->answer;
    self->fresh = false;
    g_mutex_unlock(&self->lock);
    return fresh;
}

bool pw_forecaster_busy(PwForecaster *self) {
    g_mutex_lock(&self->lock);
    const bool busy = self->working || self->fresh;
    g_mutex_unlock(&self->lock);
    return busy;
}
