programs += {
  'render/views': pixels,
}
