programs += {
  'playback/errors': [],
  'playback/player': [],
  'playback/threads': [],
  'playback/timeline': [],
}
