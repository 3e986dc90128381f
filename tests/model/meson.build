programs += {
  'model/physics': [],
  'model/tube': [],
}
