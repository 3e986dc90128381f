solver_sources += files(
  'batch.c',
  'beats.c',
  'cost.c',
  'coupling_error.c',
  'prediction.c',
  'stability_map.c',
  'whole_error.c',
)
