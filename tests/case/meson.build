programs += {
  'case/panels': [],
  'case/relevance': [],
  'case/tables': [],
}
