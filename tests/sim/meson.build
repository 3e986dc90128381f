programs += {
  'sim/exchange': [],
  'sim/memory': [],
  'sim/references': [],
  'sim/second_order': [],
  'sim/state': [],
  'sim/stepping': [],
  'sim/verdicts': [],
}
