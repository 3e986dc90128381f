solver_sources += files(
  'frame.c',
  'frame_source.c',
  'limits_thread.c',
  'observed_outcomes.c',
  'offline_player.c',
  'player.c',
  'running_error.c',
  'service.c',
  'solver_thread.c',
  'timeline.c',
  'view_state.c',
)
