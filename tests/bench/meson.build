# The solver's benchmarks. The window's is with the window's tests.
umfpack = dependency('UMFPACK', method: 'pkg-config', include_type: 'system', required: false)
if not umfpack.found()
  umfpack = cc.find_library('umfpack', required: false, disabler: true)
endif
benchmarks = {'solver': [], 'costs': [], 'accuracy': [], 'script': [], 'factors': [klu, umfpack]}
foreach name, extra : benchmarks
  benchmark(
    name,
    executable('bench-' + name, name + '.c', dependencies: [support, extra]),
    timeout: 1800,
  )
endforeach
