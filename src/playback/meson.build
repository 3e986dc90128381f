solver_sources += files(
  'frame_source.c',
  'offline_player.c',
  'player.c',
  'running_error.c',
  'solver_thread.c',
)
