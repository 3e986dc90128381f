solver_sources += files(
  'sawtooth.c',
  'simulation.c',
  'state.c',
  'verdict.c',
)
