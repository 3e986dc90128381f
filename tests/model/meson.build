programs += {
  'model/ends': [],
  'model/physics': [],
  'model/published': [],
  'model/segment': [],
  'model/tube': [],
}
