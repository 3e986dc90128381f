programs += {
  'lessons/format': [],
  'lessons/numbers': render,
}
