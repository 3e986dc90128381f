/* The paper's algorithms, written out with one matrix P and no sweep, against the schemes. */
#include "coupling/coupler_private.h"
#include "support/check.h"

static const char SMALL[] = "model=linear mesh.axial=8 mesh.radial=2";

/* P is A without the w in the rows u_Σ − w = 0. It is read off A column by column. */
static PwSparse *preconditioner(const PwProblem *problem) {
    const PwLayout *at = &problem->at;
    const int n = at->size;
    g_autofree double *dense = g_new0(double, (gsize)n *(gsize)n), *unit = g_new0(double, n);
    PwPattern *pattern = pw_pattern_new(n);
    for (int j = 0; j < n; j++) {
        double *column = dense + (ptrdiff_t)j * n;
        unit[j] = 1;
        pw_problem_multiply(problem, 1, unit, column);
        unit[j] = 0;
        if (j >= at->wall_velocity)
            pw_zero(at->interface, column + at->fluid_side);
        for (int i = 0; i < n; i++)
            if (column[i] != 0)
                pw_pattern_add(pattern, 1, &i, 1, &j);
    }
    PwSparse *p = pw_pattern_finish(pattern);
    for (int i = 0; i < n; i++)
        for (int k = p->start[i]; k < p->start[i + 1]; k++)
            p->value[k] = dense[p->column[k] * n + i];
    return p;
}

typedef struct {
    PwProblem *problem;
    PwSparse *p;
    PwLu *lu;
    double *x, *before; /* Xⁿ and Xⁿ⁻¹ */
    double *work;
} Literal;

static Literal literal_new(const PwCase *c) {
    Literal self = {.problem = pw_problem_new(&c->physics)};
    const int n = self.problem->at.size;
    self.x = g_new0(double, n);
    self.before = g_new0(double, n);
    self.work = g_new0(double, n);
    pw_problem_configure(self.problem, &c->physics, pw_time_difference(c->dt, 1));
    pw_problem_assemble(self.problem, 0, self.x);
    self.p = preconditioner(self.problem);
    self.lu = pw_lu_new(self.p, n, NULL);
    g_assert_true(pw_lu_factor(self.lu));
    return self;
}

static void literal_clear(Literal *self) {
    pw_lu_free(self->lu);
    pw_sparse_free(self->p);
    pw_problem_free(self->problem);
    g_free(self->x);
    g_free(self->before);
    g_free(self->work);
}

/* Assembles the step with the wall's inertia from 2ηⁿ − ηⁿ⁻¹. */
static void literal_begin(Literal *self, int step) {
    const PwLayout *at = &self->problem->at;
    const double dt = self->problem->step.dt;
    pw_combine(at->size, 1 / dt, self->x, -1 / dt, self->before, self->work);
    pw_copy(self->problem->wall->system.size, self->work + at->displacement,
            self->problem->wall->velocity);
    pw_problem_assemble(self->problem, step * dt, self->x);
    pw_copy(at->size, self->x, self->before);
}

static void assert_same_solution(const Literal *self, const PwSimulation *sim) {
    const PwLayout *at = &self->problem->at;
    const int cuts[] = {0, at->velocity, at->displacement, at->wall_velocity, at->size};
    for (int k = 0; k < 4; k++)
        assert_near(test_distance(cuts[k + 1] - cuts[k], sim->coupler->solution + cuts[k],
                                  self->x + cuts[k]),
                    0, 1e-9);
}

/* X ← X + α P⁻¹(b − A X), as often as the scheme did. */
static void algorithm_1_is_richardson(void) {
    const PwCase c = test_case("%s", SMALL);
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    Literal self = literal_new(&c);
    for (int step = 1; step <= 10; step++) {
        test_advance(sim, 1);
        literal_begin(&self, step);
        for (int k = 0; k < sim->verdict.iterations; k++) {
            pw_problem_residual(self.problem, self.x, self.work);
            pw_lu_solve(self.lu, self.work);
            pw_axpy(self.problem->at.size, c.coupling.alpha, self.work, self.x);
        }
        assert_same_solution(&self, sim);
    }
    literal_clear(&self);
}

/* The momentum, continuity, wall and traction equations each get (1 − α) times their own terms at
 * step n, which are A Xⁿ − bⁿ. */
static void algorithm_2_is_one_sweep(void) {
    const PwCase c = test_case("%s coupling.scheme=lc coupling.alpha=0.05", SMALL);
    const double alpha = c.coupling.alpha;
    g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
    Literal self = literal_new(&c);
    const PwLayout *at = &self.problem->at;
    g_autofree double *correction = g_new0(double, at->size);
    for (int step = 1; step <= 40; step++) {
        pw_problem_residual(self.problem, self.x, correction);
        literal_begin(&self, step);
        pw_copy(at->size, self.problem->rhs, self.x);
        pw_axpy(at->wall_velocity, -(1 - alpha), correction, self.x);
        for (int i = 0; i < at->interface; i++)
            self.x[at->fluid_side + i] =
                self.problem->spacing * ((1 - alpha) * self.before[at->fluid_side + i] +
                                         alpha * self.before[at->wall_velocity + i]);
        pw_lu_solve(self.lu, self.x);
        test_advance(sim, 1);
        assert_same_solution(&self, sim);
    }
    literal_clear(&self);
}

static void monolithic_leaves_no_residual(void) {
    static const char *const models[] = {"channel", "linear", "benchmark"};
    for (gsize m = 0; m < G_N_ELEMENTS(models); m++) {
        const PwCase c = test_case("model=%s coupling.scheme=monolithic", models[m]);
        g_autoptr(PwSimulation) sim = pw_simulation_new(&c);
        const PwProblem *problem = sim->coupler->problem;
        g_autofree double *residual = g_new(double, problem->at.size);
        test_advance(sim, 6);
        pw_problem_residual(problem, sim->coupler->solution, residual);
        assert_near(pw_norm(problem->at.size, residual), 0,
                    1e-11 * pw_norm(problem->at.size, problem->rhs));
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(algorithm_1_is_richardson);
    TEST(algorithm_2_is_one_sweep);
    TEST(monolithic_leaves_no_residual);
    return g_test_run();
}
