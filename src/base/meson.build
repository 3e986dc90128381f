solver_sources += files(
  'child.c',
  'error.c',
  'interrupt.c',
  'sections.c',
  'text.c',
)
