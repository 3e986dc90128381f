<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/ui">
    <file>channel-view.ui</file>
    <file>lesson-bar.ui</file>
    <file>lesson-editor.ui</file>
    <file>lesson-form.ui</file>
    <file>page-tools.ui</file>
    <file>slider.ui</file>
    <file>status-card.ui</file>
    <file>transport.ui</file>
    <file>waveform-dialog.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.pulsewave.Pulsewave.svg">../data/org.pulsewave.Pulsewave.svg</file>
  </gresource>
</gresources>
