#include "model/open_ends.h"

#include "model/outlet.h"

/* The nodes of an end that are free to move: all but the wall's corner. */
static int open_rows(const PwFluid *fluid) {
    return fluid->grid.rows - 1;
}

static int unknown(const PwFluid *fluid, int column, int row) {
    return fluid->velocity[pw_grid_node(&fluid->grid, column, row)].z;
}

static double weight(const PwFluid *fluid, int row) {
    return pw_grid_section(&fluid->grid, fluid->grid.height) *
           pw_grid_row_weight(&fluid->grid, row);
}

void pw_open_ends_reserve(const PwFluid *fluid, PwPattern *pattern) {
    const int rows = open_rows(fluid);
    g_autofree int *unknowns = g_new(int, (gsize)rows);
    for (int end = 0; end < 2; end++) {
        for (int j = 0; j < rows; j++)
            unknowns[j] = unknown(fluid, end * (fluid->grid.columns - 1), j);
        pw_pattern_add(pattern, rows, unknowns, rows, unknowns);
        if (end == 0) {
            pw_pattern_add(pattern, rows, unknowns, 1, &fluid->traction);
            pw_pattern_add(pattern, 1, &fluid->traction, rows, unknowns);
        }
    }
}

double pw_open_ends_outflow(const PwFluid *fluid, const double *x) {
    double flow = 0;
    for (int j = 0; j < open_rows(fluid); j++)
        flow += weight(fluid, j) * x[unknown(fluid, fluid->grid.columns - 1, j)];
    return flow;
}

void pw_open_ends_load(PwFluid *fluid, const PwFluidStart *start) {
    const PwPhysics *physics = &fluid->physics;
    const PwOutletLaw law = pw_outlet_law(physics, fluid->step.h, start->stored);
    const double p_out = law.lagged * pw_open_ends_outflow(fluid, start->unknowns) + law.offset;
    const double signal = pw_inlet_signal(&physics->inlet, physics->rest_pressure, start->time);
    const double p_in = fluid->traction == PW_FIXED ? signal : 0;
    for (int j = 0; j < open_rows(fluid); j++) {
        fluid->system.rhs[unknown(fluid, 0, j)] += weight(fluid, j) * p_in;
        fluid->system.rhs[unknown(fluid, fluid->grid.columns - 1, j)] -= weight(fluid, j) * p_out;
    }
    if (fluid->traction != PW_FIXED) /* its equation is −Q = −signal */
        fluid->system.rhs[fluid->traction] = -signal;
}

void pw_open_ends_couple(PwFluid *fluid) {
    PwSparse *a = fluid->system.matrix;
    const PwOutletLaw law = pw_outlet_law(&fluid->physics, fluid->step.h, 0);
    /* An alternating solution has Qⁿ = −Qⁿ⁺¹, which brings the lagged term into the matrix. */
    const double impedance = law.implicit - (fluid->step.alternating ? law.lagged : 0);
    const int outlet = fluid->grid.columns - 1;
    for (int i = 0; i < open_rows(fluid); i++) {
        pw_sparse_add(a, unknown(fluid, 0, i), fluid->traction, -weight(fluid, i));
        pw_sparse_add(a, fluid->traction, unknown(fluid, 0, i), -weight(fluid, i));
        for (int j = 0; j < open_rows(fluid) && impedance != 0; j++)
            pw_sparse_add(a, unknown(fluid, outlet, i), unknown(fluid, outlet, j),
                          impedance * weight(fluid, i) * weight(fluid, j));
    }
}

/* dᵢ = ½ ρ_f wᵢ max(−aᵢ·n, 0) */
static double damping(const PwFluid *fluid, const PwVec2 *convecting, int column, int row) {
    const double normal = column == 0 ? -1 : 1;
    const double inflow = -normal * convecting[pw_grid_node(&fluid->grid, column, row)].z;
    return inflow > 0 ? 0.5 * fluid->physics.fluid_density * weight(fluid, row) * inflow : 0;
}

/* φ: 1 for a plug, or 1 − (r/R)² */
static double profile_at(const PwFluid *fluid, PwInletProfile profile, int row) {
    const double share = (double)row / open_rows(fluid);
    return profile == PW_PROFILE_PARABOLIC ? 1 - share * share : 1;
}

/* Adds Pᵀ diag(d) P with P = I − φ wᵀ/(wᵀφ). It damps the jet that inflow would otherwise feed,
 * and, unlike the usual backflow term, leaves a flow of the profile φ and so the applied pressure
 * alone. */
static void stabilise_end(PwFluid *fluid, const PwVec2 *convecting, int column,
                          PwInletProfile profile) {
    const int rows = open_rows(fluid);
    double weights = 0, total = 0;
    for (int j = 0; j < rows; j++) {
        const double phi = profile_at(fluid, profile, j);
        weights += weight(fluid, j) * phi;
        total += damping(fluid, convecting, column, j) * phi * phi;
    }
    for (int i = 0; i < rows && total > 0; i++) {
        const double d = damping(fluid, convecting, column, i);
        const double di = d * profile_at(fluid, profile, i), si = weight(fluid, i) / weights;
        for (int j = 0; j < rows; j++) {
            const double dj = damping(fluid, convecting, column, j) * profile_at(fluid, profile, j);
            const double sj = weight(fluid, j) / weights;
            pw_sparse_add(fluid->system.matrix, unknown(fluid, column, i),
                          unknown(fluid, column, j),
                          (i == j ? d : 0) - di * sj - si * dj + total * si * sj);
        }
    }
}

void pw_open_ends_stabilise(PwFluid *fluid, const PwVec2 *convecting) {
    stabilise_end(fluid, convecting, 0, fluid->physics.inlet.profile);
    stabilise_end(fluid, convecting, fluid->grid.columns - 1, PW_PROFILE_PLUG);
}
