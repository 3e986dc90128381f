/* The actions compare.add, remove and edit, by a run's index, and choose, by a point's. */
#pragma once

#include "app/session.h"

GSimpleActionGroup *pw_compare_actions_new(PwSession *session);
