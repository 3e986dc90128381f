solver_sources += files(
  'analysis.c',
  'costs.c',
  'limits_thread.c',
  'sweeps.c',
  'whole_error.c',
)
