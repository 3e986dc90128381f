project(
  'pulsewave',
  'c',
  version: '1.2.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'buildtype=release', 'warning_level=2'],
)

gnome = import('gnome')
cc = meson.get_compiler('c')
app_id = 'org.pulsewave.Pulsewave'

# The API versions are pinned to Debian 12's, so that newer libraries neither warn nor tempt.
add_project_arguments(
  '-D_DEFAULT_SOURCE',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

strict_warnings = cc.get_supported_arguments(
  '-Wpedantic',
  '-Wcast-qual',
  '-Wconversion',
  '-Wdouble-promotion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

libm = cc.find_library('m', required: false)
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
libconfig = dependency('libconfig', version: '>= 1.5', include_type: 'system')
lapacke = dependency('lapacke', include_type: 'system')
zlib = dependency('zlib', include_type: 'system')
pangocairo = dependency('pangocairo', include_type: 'system')
epoxy = dependency('epoxy', include_type: 'system')
gtk = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

# SuiteSparse has no pkg-config files before 7.2, and keeps its headers in a folder of their own.
klu = dependency('KLU', method: 'pkg-config', include_type: 'system', required: false)
if not klu.found()
  klu = cc.find_library('klu')
endif

configure_file(
  output: 'config.h',
  configuration: {
    'PW_VERSION': '"@0@"'.format(meson.project_version()),
    'PW_APP_ID': '"@0@"'.format(app_id),
    'PW_KLU_IN_FOLDER': cc.has_header('klu.h', dependencies: klu) ? 0 : 1,
  },
)
includes = include_directories('.', 'src')

subdir('data')
subdir('src')
pulsewave = executable(
  'pulsewave',
  program_sources,
  c_args: strict_warnings,
  dependencies: render,
  link_with: app_library,
  install: true,
)

subdir('tests')
