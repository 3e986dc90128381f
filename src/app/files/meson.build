app_sources += files(
  'document.c',
  'export.c',
  'export_jobs.c',
  'file_watch.c',
  'job.c',
  'logout.c',
  'opening.c',
  'origin.c',
  'recent.c',
  'run_choice.c',
  'waveform_dialog.c',
  'waveform_preview.c',
)
