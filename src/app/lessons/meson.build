app_sources += files(
  'course.c',
  'lesson_bar.c',
  'lesson_menu.c',
  'stage.c',
)
