solver_sources += files(
  'exchange.c',
  'flow_warning.c',
  'load.c',
  'sawtooth.c',
  'simulation.c',
  'state.c',
  'verdict.c',
)
