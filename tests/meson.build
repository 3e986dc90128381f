sanitizers = get_option('b_sanitize')
defines = [
  '-DTEST_FOLDER="@0@"'.format(meson.current_source_dir()),
  '-DPROGRAM_FOLDER="@0@"'.format(meson.project_build_root()),
]
support_sources = files('support/check.c', 'support/program.c', 'support/table.c')
hooks = []
if sanitizers == 'thread'
  hooks = declare_dependency(
    sources: files('support/thread_hooks.c'),
    link_args: '-Wl,--wrap=g_mutex_lock,--wrap=g_mutex_unlock,--wrap=g_cond_wait',
  )
endif
if sanitizers != 'none'
  defines += '-DTEST_SANITIZED'
endif
support = declare_dependency(
  link_with: static_library('support', support_sources, c_args: defines, dependencies: solver),
  compile_args: defines,
  include_directories: '.',
  dependencies: [solver, hooks],
)
pixels = declare_dependency(
  link_with: static_library('pixels', 'support/pixels.c', dependencies: render),
  dependencies: render,
)

common = {'protocol': 'tap', 'depends': pulsewave, 'timeout': 1200}
leak_options = 'print_suppressions=0:suppressions="@0@"'
environment = {
  'ASAN_OPTIONS': 'quarantine_size_mb=32',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': leak_options.format(meson.current_source_dir() / 'support/leaks.supp'),
  'MESA_SHADER_CACHE_DIR': meson.current_build_dir() / 'shader-cache',
  'TSAN_OPTIONS': 'halt_on_error=1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# A folder is a suite. Each lists its programs, with what they need besides the solver.
programs = {}
foreach folder : [
  'fem',
  'model',
  'coupling',
  'case',
  'sim',
  'study',
  'io',
  'playback',
  'lessons',
  'render',
  'cli',
]
  subdir(folder)
endforeach
# These also make up the suite `threads`, which runs under the thread sanitizer.
with_threads = ['fem/cores', 'study/batch', 'playback/player', 'playback/threads']
threaded = []
foreach path, extra : programs
  name = path.replace('/', '-')
  program = executable(name, path + '.c', dependencies: [support, extra])
  suites = [path.split('/')[0]] + (path in with_threads ? ['threads'] : [])
  test(name, program, suite: suites, env: environment, kwargs: common)
  threaded += path in with_threads ? program : []
endforeach
test(
  'install',
  executable('install-install', 'install/install.c', dependencies: support),
  suite: 'install',
  priority: 2,
  kwargs: common,
)
alias_target('threaded-tests', threaded)

subdir('bench')

foreach name : ['lessons', 'readers', 'waveforms']
  source = 'fuzz' / name + '.c'
  if get_option('fuzz')
    executable('fuzz-' + name, source, link_args: '-fsanitize=fuzzer', dependencies: solver)
  else
    # Only compiled, so that it cannot fall behind.
    static_library('fuzz-' + name, source, dependencies: solver)
  endif
endforeach

subdir('window')
