solver_sources += files(
  'error.c',
  'sections.c',
  'text.c',
)
