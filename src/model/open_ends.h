/* The inlet's and the outlet's terms in the Navier-Stokes system. The wall is clamped at both, so
 * neither moves; u_r is fixed on both, so only u_z takes part. */
#pragma once

#include "model/fluid.h"

/* Reserves the entries that couple all the nodes of each end. */
void pw_open_ends_reserve(const PwFluid *fluid, PwPattern *pattern);

/* Adds to the right-hand side the inlet's pressure, and the outlet's Z·Q where Q lags. */
void pw_open_ends_load(PwFluid *fluid, const PwFluidStart *start);

/* Adds to the matrix the outlet's Z·Q where Q is unknown. */
void pw_open_ends_absorb(PwFluid *fluid);

/* Adds to the matrix the inflow stabilisation, for the convecting velocity at each node. */
void pw_open_ends_stabilise(PwFluid *fluid, const PwVec2 *convecting);
