programs += {
  'study/batch': [],
  'study/coupling_error': [],
  'study/reasons': [],
}
