#include "sim/exchange.h"

#include "base/threads/thread.h"
#include "sim/simulation.h"

#include <math.h>

enum { MAX_BYTES = 32 << 20, FEWEST = PW_EXCHANGE_HEAD + 4 };

typedef struct {
    PwExchange *exchange;
    int room, sweeps;
} Recorder;

static void clear_record(const PwSweepRecord *record) {
    g_free(record->imposed);
    g_free(record->answer);
    g_free(record->gap);
    pw_fields_free(record->fields);
}

static bool is_kept(const PwExchange *exchange, int number) {
    return number <= PW_EXCHANGE_HEAD || (number - PW_EXCHANGE_HEAD) % exchange->stride == 0;
}

static void thin(PwExchange *exchange) {
    int kept = 0;
    for (int k = 0; k < exchange->count; k++) {
        if (is_kept(exchange, exchange->sweep[k].number))
            exchange->sweep[kept++] = exchange->sweep[k];
        else
            clear_record(&exchange->sweep[k]);
    }
    exchange->count = kept;
}

static void record_sweep(const PwCoupler *coupler, const double *swept, void *data) {
    Recorder *recorder = data;
    PwExchange *exchange = recorder->exchange;
    const int columns = exchange->before->fluid.columns;
    PwSweepRecord record = {.number = ++recorder->sweeps,
                            .imposed = g_new(double, (gsize)columns),
                            .answer = g_new(double, (gsize)columns),
                            .fields = pw_fields_copy(exchange->before)};
    record.increment = pw_coupler_read_sweep(coupler, swept, record.fields, record.imposed,
                                             record.answer, &record.gap);
    if (!isfinite(record.increment)) {
        clear_record(&record);
        return;
    }
    thin(exchange); /* the one before is no longer the last */
    if (exchange->count == recorder->room) {
        exchange->stride *= 3;
        thin(exchange);
    }
    exchange->sweep[exchange->count++] = record;
}

PwExchange *pw_exchange_record(const PwCase *settings, const PwState *state, GBytes *calls,
                               const gint *cancel) {
    g_autoptr(PwSimulation) sim = pw_simulation_start(settings, state);
    g_return_val_if_fail(sim != NULL, NULL);
    if (pw_flag_raised(cancel))
        return NULL;
    g_autoptr(PwExchange) exchange = g_new0(PwExchange, 1);
    exchange->dt = settings->dt;
    exchange->before = pw_fields_copy(sim->fields);
    exchange->size = pw_coupler_trial_interface(sim->coupler).size;
    exchange->stride = 1;
    const int fit = (int)(MAX_BYTES / pw_fields_bytes(sim->fields));
    Recorder recorder = {exchange, CLAMP(fit, FEWEST, PW_EXCHANGE_MOST), 0};
    pw_simulation_watch(sim, pw_until_cancelled, (void *)&cancel);
    pw_coupler_set_sweep_hook(sim->coupler, record_sweep, &recorder);
    pw_coupler_replay(sim->coupler, calls);
    pw_simulation_step(sim);
    exchange->verdict = sim->verdict;
    return pw_flag_raised(cancel) ? NULL : g_steal_pointer(&exchange);
}

void pw_exchange_free(PwExchange *exchange) {
    if (exchange == NULL)
        return;
    for (int k = 0; k < exchange->count; k++)
        clear_record(&exchange->sweep[k]);
    pw_fields_free(exchange->before);
    g_free(exchange);
}
