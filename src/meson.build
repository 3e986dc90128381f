# Each layer is given only the libraries that it may use: the solver's get no GTK.

resources = {}
foreach name, folder : {'data': 'data', 'shader': 'shaders', 'ui': 'ui'}
  generated = gnome.compile_resources(
    name + '-resources',
    '..' / folder / folder + '.gresource.xml',
    source_dir: '..' / folder,
    c_name: 'pw_' + name,
  )
  # Generated code is kept apart from the strict warnings.
  resources += {
    name: declare_dependency(
      sources: generated[1],
      link_with: static_library(name + '-resources', generated, dependencies: gio),
    ),
  }
endforeach

solver_sources = []
render_sources = []
app_sources = []
program_sources = []
foreach layer : 'base fem model coupling case sim study io view analysis playback render app cli'.split()
  subdir(layer)
endforeach

solver_library = static_library(
  'solver',
  solver_sources,
  c_args: [strict_warnings, '-fno-math-errno'], # which would keep square roots out of vectors
  include_directories: includes,
  dependencies: [libm, gio, klu, lapacke, libconfig, zlib, resources['data']],
)
solver = declare_dependency(
  link_with: solver_library,
  include_directories: includes,
  dependencies: [libm, gio],
)

render_library = static_library(
  'render',
  render_sources,
  c_args: strict_warnings,
  dependencies: [solver, pangocairo, epoxy, resources['shader']],
)
render = declare_dependency(link_with: render_library, dependencies: [solver, pangocairo])

app_library = static_library(
  'app',
  app_sources,
  c_args: strict_warnings,
  dependencies: [render, gtk, adwaita, resources['ui']],
)
app = declare_dependency(link_with: app_library, dependencies: [render, gtk, adwaita])
