render_sources += files(
  'camera.c',
  'labels.c',
  'mesh.c',
  'solid.c',
  'solid_gl.c',
  'solid_paint.c',
)
