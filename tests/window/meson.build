x11 = [dependency('gtk4-x11', include_type: 'system', required: false), dependency('x11', required: false)]
if x11[0].found() and x11[1].found()
  display = find_program('display.sh')
  driver = declare_dependency(
    link_with: static_library('driver', 'driver.c', dependencies: [support, app, x11]),
    dependencies: [support, pixels, app],
  )
  # GTK 4.8's file chooser and list of recent files leak a few slices. GLib's own slice allocator
  # keeps those from the leak sanitizer, and with them any slice of ours.
  pooled = {
    'ASAN_OPTIONS': environment['ASAN_OPTIONS'] + ':malloc_context_size=2',
    'G_SLICE': '',
    'LSAN_OPTIONS': leak_options.format(meson.current_source_dir() / '../support/chooser-leaks.supp'),
  }
  # GTK prefers GL ES from 4.14 on, and 4.16 renames the switch that turns GL off.
  desktop_gl = {'RENDERER': 'gl'}
  gles = {'RENDERER': 'gles'}
  if gtk.version().version_compare('>= 4.14')
    desktop_gl += {'GDK_DEBUG': 'gl-prefer-gl'}
  else
    gles += {'GDK_DEBUG': 'gl-gles'}
  endif
  no_gl = {'RENDERER': 'none'}
  no_gl += gtk.version().version_compare('>= 4.16') ? {'GDK_DISABLE': 'gl'} : {'GDK_DEBUG': 'gl-disable'}
  as_with_a_card = {'GSK_RENDERER': 'opengl'}
  # For each program, the settings under which it runs.
  windows = {
    'artery': {'': {}},
    'controls': {'': {}},
    'explaining': {'': {}},
    'files': {'': pooled},
    'finding': {'': {}},
    'launch': {'': pooled},
    'layout': {'': {'SCREEN': '1024x768'}, '-720p': {'SCREEN': '1280x720'}},
    'lesson_editor': {'': pooled},
    'lesson_files': {'': pooled},
    'lessons': {'': pooled},
    'own_scheme': {'': pooled},
    'pages': {'': {}},
    'presenting': {'': {'SCREEN': '1920x1080'}},
    'record': {'': pooled},
    'refusals': {'': {}},
    'segment': {'': {}},
    'soak': {'': pooled},
    'undoing': {'': {}},
    'verdict': {'': {}},
    'picture': {
      '': desktop_gl + as_with_a_card,
      '-gles': gles + as_with_a_card,
      '-no-gl': no_gl,
      '-scale-2': desktop_gl + {'GDK_SCALE': '2', 'SCREEN': '2800x1800'},
    },
  }
  # These run the same code again on another display, so the sanitizers leave them out.
  repeats = ['-720p', '-gles', '-scale-2']
  foreach name, variants : windows
    program = executable('window-' + name, name + '.c', dependencies: driver)
    foreach suffix, variables : variants
      test(
        'window-' + name + suffix,
        display,
        args: program,
        suite: suffix in repeats ? ['window', 'repeats'] : 'window',
        env: environment + variables,
        priority: 1,
        kwargs: common,
      )
    endforeach
  endforeach
  words = executable(
    'window-lesson_words',
    'lesson_words.c',
    link_args: '-Wl,--wrap=pango_cairo_show_layout,--wrap=pw_axis_title',
    dependencies: driver,
  )
  test('window-lesson_words', display, args: words, suite: ['window', 'repeats'], env: environment, kwargs: common)
  # Debian's pyatspi belongs to Debian's Python.
  python = find_program('/usr/bin/python3', required: false)
  bus = find_program('dbus-run-session', required: false)
  if python.found() and bus.found()
    test(
      'window-accessible',
      display,
      args: [bus.full_path(), '--', python.full_path(), files('accessible.py'), pulsewave],
      suite: ['window', 'repeats'],
      kwargs: common,
    )
  endif
  benchmark(
    'window',
    display,
    args: executable('bench-window', '../bench/window.c', dependencies: driver),
    env: {'SCREEN': '1280x800'},
    timeout: 300,
  )
endif
