programs += {
  'case/relevance': [],
  'case/tables': [],
}
