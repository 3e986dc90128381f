solver_sources += files(
  'error.c',
  'interrupt.c',
  'sections.c',
  'text.c',
)
