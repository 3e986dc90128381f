solver_sources += files(
  'cells.c',
  'cycle.c',
  'headings.c',
  'layout.c',
  'roles.c',
  'samples.c',
  'units.c',
)
