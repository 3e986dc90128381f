<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <!-- Many programs use .cfg, so a case is known by the line that Pulsewave writes first. -->
  <mime-type type="application/x-pulsewave-case">
    <comment>Pulsewave case</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.pulsewave.Pulsewave"/>
    <magic>
      <match type="string" offset="0" value="# Pulsewave case"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-pulsewave-checkpoint">
    <comment>Pulsewave checkpoint</comment>
    <icon name="org.pulsewave.Pulsewave"/>
    <glob pattern="*.pwc"/>
    <magic>
      <match type="string" offset="0" value="\x89PWC\r\n\x1a\n"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-pulsewave-lessons">
    <comment>Pulsewave lessons</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.pulsewave.Pulsewave"/>
    <glob pattern="*.lesson"/>
    <magic>
      <match type="string" offset="0:3" value="Pulsewave lessons"/>
    </magic>
  </mime-type>
</mime-info>
