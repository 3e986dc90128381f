# The cases and lessons are compiled into the program, so it needs none of these files to run.
datadir = get_option('datadir')

# A desktop ignores an entry whose program is not on its PATH, so Exec has the full path. That is
# escaped once as an argument and once more as a value.
program_path = get_option('prefix') / get_option('bindir') / 'pulsewave'
# A prefix such as $PWD/../app must outlive the folder that it was given from.
plain_path = run_command('sh', '-c', 'realpath -ms -- "$1"', 'sh', program_path, check: false)
if plain_path.returncode() == 0
  program_path = plain_path.stdout().strip()
endif
foreach special : ['\\', '"', '`', '$']
  program_path = program_path.replace(special, '\\' + special)
endforeach
program_path = program_path.replace('\\', '\\\\').replace('%', '%%')
configure_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  configuration: {'PROGRAM': '"' + program_path + '"'},
  install_dir: datadir / 'applications',
)
install_data(app_id + '.metainfo.xml', install_dir: datadir / 'metainfo')
install_data(app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data(app_id + '.xml', install_dir: datadir / 'mime/packages')
# The program carries the module. This copy is for editors and type checkers, beside the examples.
install_data('python/pulsewave.py', install_dir: datadir / 'pulsewave/schemes')
install_subdir('schemes', install_dir: datadir / 'pulsewave', exclude_directories: '__pycache__')
install_man('pulsewave.1')
install_data('../README.md', install_dir: datadir / 'doc/pulsewave')
install_subdir('../docs', install_dir: datadir / 'doc/pulsewave')

gnome.post_install(
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
)
