programs += {
  'lessons/numbers': render,
}
