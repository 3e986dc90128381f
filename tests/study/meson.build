programs += {
  'study/batch': [],
  'study/cost': [],
  'study/coupling_error': [],
  'study/reasons': [],
  'study/stability_map': [],
  'study/whole_error': [],
}
