solver_sources += files(
  'case.c',
  'comparison.c',
  'panel_list.c',
  'parameter_table.c',
  'parameters.c',
  'phrase.c',
  'refusal.c',
  'relevance.c',
  'table_parameter.c',
  'validation.c',
  'warnings.c',
  'windkessel_check.c',
)
