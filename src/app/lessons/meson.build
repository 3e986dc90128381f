app_sources += files(
  'course.c',
  'lesson_bar.c',
  'lesson_menu.c',
  'shelf.c',
  'stage.c',
)
subdir('editor')
