programs += {
  'coupling/algorithms': [],
  'coupling/limits': [],
  'coupling/modes': [],
  'coupling/rules': [],
  'coupling/theory': [],
}
