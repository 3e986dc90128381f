programs += {
  'coupling/algorithms': [],
  'coupling/limits': [],
  'coupling/rules': [],
  'coupling/theory': [],
}
