programs += {
  'render/vessel': pixels,
  'render/views': pixels,
  'render/words': pixels,
}
