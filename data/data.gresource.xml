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
    <file>lessons/01-pulse.ini</file>
    <file>lessons/01a-added-mass.ini</file>
    <file>lessons/02-dirichlet-neumann.ini</file>
    <file>lessons/02a-mode.ini</file>
    <file>lessons/03-best-alpha.ini</file>
    <file>lessons/04-lc-threshold.ini</file>
    <file>lessons/05-heavy-wall.ini</file>
    <file>lessons/06-smaller-step.ini</file>
    <file>lessons/07-stable-but-inaccurate.ini</file>
    <file>lessons/07a-robin.ini</file>
    <file>lessons/08-benchmark.ini</file>
    <file>lessons/09-rules.ini</file>
    <file>lessons/10-tube.ini</file>
    <file>lessons/11-carotid.ini</file>
  </gresource>
</gresources>
