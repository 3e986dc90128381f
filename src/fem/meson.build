solver_sources += files(
  'dense.c',
  'dissection.c',
  'frontal.c',
  'frontal_plan.c',
  'grid.c',
  'klu_block.c',
  'lu.c',
  'sparse.c',
  'vector.c',
)
