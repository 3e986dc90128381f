#include "model/physics.h"

#include <math.h>

static bool is_tube(const PwPhysics *physics) {
    return physics->geometry == PW_GEOMETRY_TUBE;
}

static PwBump bump_of(const PwPhysics *physics) {
    const PwSegment *segment = &physics->segment;
    return (PwBump){segment->centre, segment->extent, physics->radius * (segment->width - 1)};
}

PwGrid pw_fluid_grid(const PwPhysics *physics) {
    return (PwGrid){2 * physics->axial + 1, 2 * physics->radial + 1, physics->length, 0,
                    physics->radius,        is_tube(physics),        bump_of(physics)};
}

PwGrid pw_wall_grid(const PwPhysics *physics) {
    return (PwGrid){2 * physics->axial + 1, physics->layers + 1, physics->length, physics->radius,
                    physics->thickness,     is_tube(physics),    bump_of(physics)};
}

/* ρ_s H in the plane, and ρ_s (b − a)/2R in the tube, with a = R² and b = (R + H)². */
double pw_ring_mass(const PwPhysics *physics) {
    const double h = physics->thickness;
    return physics->wall_density * h * (is_tube(physics) ? 1 + h / (2 * physics->radius) : 1);
}

/* β H in the plane. The tube is Lamé's, in plane strain: 2c (b − a)/(R (b + a c/(λ + c))). */
double pw_ring_stiffness(const PwPhysics *physics) {
    const double r = physics->radius, h = physics->thickness, c = physics->shear_modulus;
    if (!is_tube(physics))
        return physics->beta * h;
    const double a = r * r, b = (r + h) * (r + h);
    return 2 * c * h * (2 * r + h) / (r * (b + a * c / (physics->lame_lambda + c)));
}

double pw_softest_ring_stiffness(const PwPhysics *physics) {
    PwPhysics widest = *physics;
    widest.radius *= fmax(physics->segment.width, 1);
    return fmin(pw_ring_stiffness(physics),
                physics->segment.stiffness * pw_ring_stiffness(&widest));
}

double pw_wave_speed(const PwPhysics *physics) {
    const double area_per_girth = physics->radius / (is_tube(physics) ? 2 : 1);
    return sqrt(pw_ring_stiffness(physics) * area_per_girth / physics->fluid_density);
}

double pw_section_area(const PwPhysics *physics) {
    const PwGrid grid = pw_fluid_grid(physics);
    return pw_grid_section(&grid, grid.height);
}

double pw_wave_impedance(const PwPhysics *physics) {
    return physics->fluid_density * pw_wave_speed(physics) / pw_section_area(physics);
}

const char *pw_flow_unit(const PwPhysics *physics) {
    return is_tube(physics) ? "cm³/s" : "cm²/s";
}

PwElasticity pw_elasticity_from_lame(PwLame lame) {
    const double poisson = lame.lambda / (2 * (lame.lambda + lame.shear));
    return (PwElasticity){2 * lame.shear * (1 + poisson), poisson};
}

PwLame pw_lame_from_elasticity(PwElasticity elasticity) {
    const double nu = elasticity.poisson, shear = elasticity.young / (2 * (1 + nu));
    return (PwLame){shear, 2 * shear * nu / (1 - 2 * nu)};
}
