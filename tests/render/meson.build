programs += {
  'render/artery': pixels,
  'render/vessel': pixels,
  'render/views': pixels,
  'render/words': pixels,
}
