programs += {
  'coupling/algorithms': [],
  'coupling/factors': [],
  'coupling/limits': [],
  'coupling/modes': [],
  'coupling/robin': [],
  'coupling/rules': [],
  'coupling/theory': [],
}
