programs += {
  'coupling/algorithms': [],
  'coupling/factors': [],
  'coupling/limits': [],
  'coupling/modes': [],
  'coupling/own': [],
  'coupling/robin': [],
  'coupling/rules': [],
  'coupling/theory': [],
}
