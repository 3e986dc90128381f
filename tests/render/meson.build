programs += {
  'render/artery': pixels,
  'render/page': pixels,
  'render/reading': pixels,
  'render/vessel': pixels,
  'render/views': pixels,
  'render/words': pixels,
}
