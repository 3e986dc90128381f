programs += {
  'render/views': pixels,
  'render/words': pixels,
}
