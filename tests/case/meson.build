programs += {
  'case/relevance': [],
}
