programs += {
  'study/batch': [],
  'study/coupling_error': [],
}
