programs += {
  'fem/cores': [],
  'fem/elements': [],
  'fem/solvers': [],
}
