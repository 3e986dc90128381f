solver_sources += files(
  'case.c',
  'parameter_table.c',
  'parameters.c',
  'relevance.c',
  'validation.c',
  'warnings.c',
)
