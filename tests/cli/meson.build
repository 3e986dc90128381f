programs += {
  'cli/importing': [],
  'cli/lessons': [],
  'cli/own_scheme': [],
  'cli/pictures': pixels,
  'cli/running': [],
  'cli/schemes': [],
  'cli/studies': [],
  'cli/system': [],
  'cli/windkessel': [],
}
