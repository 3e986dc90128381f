solver_sources += files(
  'cells.c',
  'cycle.c',
  'headings.c',
  'layout.c',
  'lines.c',
  'options.c',
  'roles.c',
  'samples.c',
  'units.c',
)
