solver_sources += files(
  'exchange.c',
  'sawtooth.c',
  'simulation.c',
  'state.c',
  'verdict.c',
)
