programs += {
  'playback/player': [],
  'playback/threads': [],
  'playback/timeline': [],
}
