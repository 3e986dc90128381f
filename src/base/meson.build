solver_sources += files(
  'child.c',
  'data.c',
  'error.c',
  'interrupt.c',
  'sections.c',
  'text.c',
  'threads/cores.c',
  'threads/service.c',
  'threads/task_thread.c',
)
