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

common = {'protocol': 'tap', 'depends': pulsewave, 'timeout': 600}
leak_options = 'print_suppressions=0:suppressions="@0@"'
environment = {
  'ASAN_OPTIONS': 'quarantine_size_mb=32',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': leak_options.format(meson.current_source_dir() / 'support/leaks.supp'),
  'TSAN_OPTIONS': 'halt_on_error=1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

# A folder is a suite. Each lists its programs, with what they need besides the solver.
programs = {}
foreach folder : [
  'fem',
  'model',
  'coupling',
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
with_threads = ['study/batch', 'playback/player', 'playback/threads']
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
  kwargs: common,
)
alias_target('threaded-tests', threaded)

benchmark(
  'solver',
  executable('bench-solver', 'bench/solver.c', dependencies: support),
  timeout: 1800,
)

if get_option('fuzz')
  executable('fuzz-readers', 'fuzz/readers.c', link_args: '-fsanitize=fuzzer', dependencies: solver)
else
  # Only compiled, so that it cannot fall behind.
  static_library('fuzz-readers', 'fuzz/readers.c', dependencies: solver)
endif

x11 = [dependency('gtk4-x11', include_type: 'system', required: false), dependency('x11', required: false)]
if x11[0].found() and x11[1].found()
  display = find_program('window/display.sh')
  driver = declare_dependency(
    link_with: static_library('driver', 'window/driver.c', dependencies: [support, app, x11]),
    dependencies: [support, pixels, app],
  )
  # GTK 4.8's file chooser and list of recent files leak a few slices. GLib's own slice allocator
  # keeps those from the leak sanitizer, and with them any slice of ours.
  pooled = {
    'ASAN_OPTIONS': environment['ASAN_OPTIONS'] + ':malloc_context_size=2',
    'G_SLICE': '',
    'LSAN_OPTIONS': leak_options.format(meson.current_source_dir() / 'support/chooser-leaks.supp'),
  }
  # For each program, the settings under which it runs.
  windows = {
    'controls': {'': {}},
    'files': {'': pooled},
    'layout': {'': {'SCREEN': '1024x768'}, '-720p': {'SCREEN': '1280x720'}},
    'soak': {'': pooled},
    'picture': {
      '': {},
      '-gles': {'GDK_DEBUG': 'gl-gles'},
      '-no-gl': {'GDK_DEBUG': 'gl-disable'},
      '-scale-2': {'GDK_SCALE': '2', 'SCREEN': '2800x1800'},
    },
  }
  foreach name, variants : windows
    program = executable('window-' + name, 'window' / name + '.c', dependencies: driver)
    foreach suffix, variables : variants
      test(
        'window-' + name + suffix,
        display,
        args: program,
        suite: 'window',
        env: environment + variables,
        priority: 1,
        kwargs: common,
      )
    endforeach
  endforeach
  benchmark(
    'window',
    display,
    args: executable('bench-window', 'bench/window.c', dependencies: driver),
    env: {'SCREEN': '1280x800'},
    timeout: 300,
  )
endif
