programs += {
  'playback/changes': [],
  'playback/comparing': [],
  'playback/errors': [],
  'playback/player': [],
  'playback/threads': [],
  'playback/timeline': [],
  'playback/tracers': [],
}
