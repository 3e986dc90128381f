programs += {
  'coupling/algorithms': [],
  'coupling/limits': [],
  'coupling/modes': [],
  'coupling/robin': [],
  'coupling/rules': [],
  'coupling/theory': [],
}
