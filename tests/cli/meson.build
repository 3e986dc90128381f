programs += {
  'cli/importing': [],
  'cli/pictures': pixels,
  'cli/running': [],
  'cli/schemes': [],
  'cli/studies': [],
  'cli/system': [],
}
