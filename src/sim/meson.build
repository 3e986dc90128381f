solver_sources += files(
  'exchange.c',
  'load.c',
  'sawtooth.c',
  'simulation.c',
  'state.c',
  'verdict.c',
)
