solver_sources += files(
  'fields.c',
  'sawtooth.c',
  'simulation.c',
  'state.c',
  'verdict.c',
)
