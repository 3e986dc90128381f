solver_sources += files(
  'analyses/costs.c',
  'analyses/sweeps.c',
  'analyses/whole_error.c',
  'analysis.c',
  'offline_player.c',
  'player.c',
  'running_error.c',
  'threads/frame_source.c',
  'threads/limits_thread.c',
  'threads/solver_thread.c',
)
