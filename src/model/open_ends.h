/* The inlet's and the outlet's terms in the Navier-Stokes system. The wall is clamped at both, so
 * neither moves; u_r is fixed on both, so only u_z takes part. */
#pragma once

#include "model/fluid.h"

/* Reserves the entries that couple all the nodes of each end, and a flow inlet's traction. */
void pw_open_ends_reserve(const PwFluid *fluid, PwPattern *pattern);

/* The flow rate Q through the outlet, from the fluid's unknowns. */
double pw_open_ends_outflow(const PwFluid *fluid, const double *x);

/* Adds to the right-hand side the inlet's signal, and the known part of the outlet's traction. */
void pw_open_ends_load(PwFluid *fluid, const PwFluidStart *start);

/* Adds to the matrix the unknown tractions: a flow inlet's, and the outlet's part in this step's Q.
 */
void pw_open_ends_couple(PwFluid *fluid);

/* Adds to the matrix the inflow stabilisation, for the convecting velocity at each node. */
void pw_open_ends_stabilise(PwFluid *fluid, const PwVec2 *convecting);
