/* The values that --vary gives a parameter. */
#pragma once

#include "case/parameters.h"

/* Splits a list at its commas. For a number, an item a:b:n stands for n evenly spaced values from a
 * to b, and a:b:n:log for n in equal ratios. Ranges may bring the list up to `most` values. */
GStrv pw_expand_values(const PwParameter *p, const char *list, int most, GError **error);
