programs += {
  'study/batch': [],
  'study/coupling_error': [],
  'study/reasons': [],
  'study/stability_map': [],
}
