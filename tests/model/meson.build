programs += {
  'model/physics': [],
}
