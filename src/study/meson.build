solver_sources += files(
  'batch.c',
  'forecast.c',
  'prediction.c',
)
