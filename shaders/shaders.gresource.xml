<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/shaders">
    <file>patch.vert</file>
    <file>stroke.vert</file>
    <file>patch.frag</file>
    <file>stroke.frag</file>
    <file>solid.vert</file>
    <file>solid.frag</file>
  </gresource>
</gresources>
