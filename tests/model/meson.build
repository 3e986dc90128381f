programs += {
  'model/ends': [],
  'model/physics': [],
  'model/published': [],
  'model/tube': [],
}
