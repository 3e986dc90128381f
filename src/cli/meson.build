program_sources += files(
  'command.c',
  'import.c',
  'inspect.c',
  'main.c',
  'paper.c',
  'paper_figures.c',
  'paper_tables.c',
  'pictures.c',
  'ranges.c',
  'run.c',
  'sweep.c',
  'window.c',
)
