programs += {
  'lessons/numbers': [],
}
