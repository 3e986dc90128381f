<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.pulsewave.Pulsewave</id>
  <name>Pulsewave</name>
  <summary>See and teach the added-mass instability</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      A pressure pulse travels down an elastic artery, computed live by finite elements. Move the
      relaxation parameter past its predicted limit and watch the coupling of fluid and wall fail.
      See why it does, set the schemes side by side, and try them on a carotid artery.
    </p>
    <p>
      The two schemes are those of F. Renzi and C. Vergara, arXiv:2511.01035. Lessons and a
      presentation mode serve the classroom, and every number can be had from the command line.
    </p>
  </description>
  <launchable type="desktop-id">org.pulsewave.Pulsewave.desktop</launchable>
  <provides>
    <binary>pulsewave</binary>
    <mediatype>application/x-pulsewave-case</mediatype>
    <mediatype>application/x-pulsewave-checkpoint</mediatype>
    <mediatype>application/x-pulsewave-lessons</mediatype>
  </provides>
  <requires>
    <display_length compare="ge">700</display_length>
  </requires>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.2.0" date="2026-12-20"/>
    <release version="1.1.0" date="2026-12-19"/>
    <release version="1.0.0" date="2026-12-18"/>
  </releases>
</component>
