app_sources += files(
  'adding.c',
  'capture.c',
  'editor.c',
  'fields.c',
  'form_rows.c',
  'lesson_form.c',
)
