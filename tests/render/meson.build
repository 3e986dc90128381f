programs += {
  'render/artery': pixels,
  'render/page': pixels,
  'render/reading': pixels,
  'render/vessel': pixels,
  'render/views': pixels,
  'render/ghost': pixels,
  'render/why': pixels,
  'render/words': pixels,
}
