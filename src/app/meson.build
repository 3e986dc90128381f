app_sources += files(
  'application.c',
  'case_actions.c',
  'dialogs.c',
  'session.c',
  'shortcuts.c',
  'sidebar/parameter_panel.c',
  'sidebar/slider.c',
  'sidebar/status_card.c',
  'views/channel_pointer.c',
  'views/channel_view.c',
  'views/chart_view.c',
  'views/lesson_bar.c',
  'views/transport.c',
  'widgets.c',
  'window.c',
)
subdir('files')
