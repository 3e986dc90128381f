programs += {
  'study/batch': [],
}
