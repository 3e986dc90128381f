solver_sources += files(
  'batch.c',
  'prediction.c',
  'stability_map.c',
)
