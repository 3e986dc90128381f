programs += {
  'sim/exchange': [],
  'sim/memory': [],
  'sim/references': [],
  'sim/state': [],
  'sim/stepping': [],
  'sim/verdicts': [],
}
