programs += {
  'io/locale': render,
  'io/reading': [],
  'io/round_trips': libconfig,
  'io/waveforms': [],
  'io/writing': [],
}
