/* The rows of pw_parameters that say how a step is solved. */

/* These five are also the keys of each compared run. */
#define SCHEME_ROW \
    "sc", "Scheme", \
        "Strongly coupled, loosely coupled, solved as one system, Robin-Neumann, or your own script", \
        PW_KIND_CHOICE, NULL, 0, 0, pw_scheme_keys
#define RULE_ROW \
    "constant", "Rule", \
        "How SC relaxes; only the constant rule uses α", \
        CHOICE("constant", "optimal", "mr", "aitken", "iqn-ils")
#define ALPHA_ROW \
    "0.12", "α", \
        "Richardson's parameter; 1 is plain Dirichlet-Neumann", REAL(NULL, 1e-12, 1)
#define SOLVES_ROW \
    "1", "Robin sweeps", \
        "Sweeps in a step of Robin-Neumann; 0 iterates to the tolerance", INTEGER(0, 10000)
#define ROBIN_FACTOR_ROW \
    "1", "Robin factor", \
        "How stiff the fluid takes the wall to be, against its softest mode", REAL(NULL, 1e-6, 1e6)
#define COMPARED_RUN(group, k) \
    {group ".scheme", AT(view.compared.runs[k].scheme), PW_AFFECTS_VIEW, SCHEME_ROW}, \
    {group ".rule", AT(view.compared.runs[k].rule), PW_AFFECTS_VIEW, RULE_ROW}, \
    {group ".alpha", AT(view.compared.runs[k].alpha), PW_AFFECTS_VIEW, ALPHA_ROW}, \
    {group ".solves", AT(view.compared.runs[k].solves), PW_AFFECTS_VIEW, SOLVES_ROW}, \
    {group ".robin_factor", AT(view.compared.runs[k].robin_factor), PW_AFFECTS_VIEW, ROBIN_FACTOR_ROW}

{"coupling.scheme", AT(coupling.scheme), PW_AFFECTS_COUPLING, SCHEME_ROW},
{"coupling.rule", AT(coupling.rule), PW_AFFECTS_COUPLING, RULE_ROW},
{"coupling.alpha", AT(coupling.alpha), PW_AFFECTS_COUPLING, ALPHA_ROW},
{"coupling.criterion", AT(coupling.criterion), PW_AFFECTS_COUPLING, "increment", "Criterion",
 "What has to be small for SC to stop", CHOICE("increment", "residual")},
{"coupling.tolerance", AT(coupling.tolerance), PW_AFFECTS_COUPLING, "1e-4", "Tolerance",
 "Relative size at which the sweeps stop", REAL(NULL, 1e-16, 0.5)},
{"coupling.max_iterations", AT(coupling.max_iterations), PW_AFFECTS_COUPLING, "2000",
 "Most sweeps", "A step is given up after this many", INTEGER(1, 10000000)},
{"coupling.solves", AT(coupling.solves), PW_AFFECTS_COUPLING, SOLVES_ROW},
{"coupling.robin_factor", AT(coupling.robin_factor), PW_AFFECTS_COUPLING, ROBIN_FACTOR_ROW},
