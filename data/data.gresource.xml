<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/data">
    <file>cases/benchmark.cfg</file>
    <file>cases/carotid.cfg</file>
    <file>cases/demo.cfg</file>
    <file>cases/test-1.cfg</file>
    <file>cases/test-2.cfg</file>
    <file>cases/test-3.cfg</file>
    <file>cases/test-4.cfg</file>
    <file>cases/test-5.cfg</file>
    <file>cases/tube-pulse.cfg</file>
    <file>lessons/110-pulse.lesson</file>
    <file>lessons/120-added-mass.lesson</file>
    <file>lessons/130-dirichlet-neumann.lesson</file>
    <file>lessons/140-mode.lesson</file>
    <file>lessons/210-best-alpha.lesson</file>
    <file>lessons/220-rules.lesson</file>
    <file>lessons/310-lc-threshold.lesson</file>
    <file>lessons/320-heavy-wall.lesson</file>
    <file>lessons/330-smaller-step.lesson</file>
    <file>lessons/340-benchmark.lesson</file>
    <file>lessons/350-stable-but-inaccurate.lesson</file>
    <file>lessons/360-robin.lesson</file>
    <file>lessons/410-tube.lesson</file>
    <file>lessons/420-carotid.lesson</file>
  </gresource>
</gresources>
