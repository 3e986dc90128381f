#include "playback/reel.h"

PwReel *pw_reel_new(const PwCase *settings, const PwState *state, const gint *cancel) {
    PwReel *reel = g_new(PwReel, 1);
    PwStage *stage = pw_stage_new(settings);
    stage->forecast.known = pw_case_limits(settings, &stage->forecast.limits, NULL);
    *reel = (PwReel){stage, pw_producer_new(settings, state, cancel)};
    pw_stage_append(stage, pw_producer_frame(reel->producer));
    pw_stage_show(stage, 0);
    return reel;
}

void pw_reel_free(PwReel *reel) {
    if (reel == NULL)
        return;
    pw_stage_free(reel->stage);
    pw_producer_free(reel->producer);
    g_free(reel);
}

bool pw_reel_advance(PwReel *reel, double time) {
    PwStage *stage = reel->stage;
    const PwFrame *newest = pw_timeline_newest(&stage->timeline);
    while (!pw_outcome_failed(newest->verdict.outcome) &&
           pw_steps_in(time - newest->time, stage->settings.dt) > 0) {
        pw_stage_append(stage, pw_producer_step(reel->producer));
        newest = pw_timeline_newest(&stage->timeline);
    }
    pw_stage_show_time(stage, time);
    return !pw_outcome_failed(newest->verdict.outcome);
}

void pw_reel_complete_map(PwReel *reel) {
    PwForecast *forecast = &reel->stage->forecast;
    g_autoptr(PwProblem) problem = pw_problem_new(&reel->stage->settings.physics);
    const PwMapAxis axis = reel->stage->settings.view.map;
    pw_forecast_aim(forecast, &reel->stage->settings);
    while (forecast->maps[axis].count < PW_MAP_POINTS)
        pw_forecast_extend(forecast, axis, problem);
}
