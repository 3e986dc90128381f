programs += {
  'playback/accuracy': [render],
  'playback/changes': [],
  'playback/comparing': [],
  'playback/errors': [],
  'playback/player': [],
  'playback/record': [],
  'playback/threads': [],
  'playback/timeline': [],
  'playback/tracers': [],
}
