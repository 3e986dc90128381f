/* The values of a choice as the window names them. Case files have their own, shorter keys. */
#pragma once

#include "case/parameters.h"

char *pw_choice_words(const PwParameter *p, int index);
