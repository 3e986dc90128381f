solver_sources += files(
  'fields.c',
  'fluid.c',
  'inviscid_fluid.c',
  'navier_stokes.c',
  'open_ends.c',
  'physics.c',
  'rings.c',
  'system.c',
  'thick_wall.c',
  'wall.c',
)
