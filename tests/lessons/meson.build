programs += {
  'lessons/format': [],
  'lessons/numbers': render,
  'lessons/segments': render,
}
