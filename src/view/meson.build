solver_sources += files(
  'frame.c',
  'ghost.c',
  'record.c',
  'replay.c',
  'scales.c',
  'shown.c',
  'timeline.c',
  'tracers.c',
  'trails.c',
  'turns.c',
  'view_state.c',
)
