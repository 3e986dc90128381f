programs += {
  'render/artery': pixels,
  'render/ghost': pixels,
  'render/page': pixels,
  'render/reading': pixels,
  'render/record': render,
  'render/segment': pixels,
  'render/vessel': pixels,
  'render/views': pixels,
  'render/why': pixels,
  'render/words': pixels,
}
