solver_sources += files(
  'forecaster.c',
  'frame.c',
  'player.c',
  'producer.c',
  'reel.c',
  'sightings.c',
  'stage.c',
  'timeline.c',
  'worker.c',
)
