programs += {
  'fem/elements': [],
  'fem/solvers': [],
}
