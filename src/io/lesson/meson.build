solver_sources += files(
  'lesson.c',
  'lesson_edit.c',
  'lesson_file.c',
  'lesson_keys.c',
  'lesson_lines.c',
  'lesson_read.c',
  'lesson_runs.c',
  'lesson_write.c',
)
