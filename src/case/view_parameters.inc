/* The rows of pw_parameters that say how a case is shown. */
{"view.page", AT(view.page), PW_AFFECTS_VIEW, "flow", "Page", "What the main area shows",
 CHOICE("flow", "why", "compare")},
{"view.field", AT(view.field), PW_AFFECTS_VIEW, "pressure", "Field", "What the colours show",
 CHOICE("pressure", "speed", "displacement")},
{"view.plots", AT(view.plots), PW_AFFECTS_VIEW, "profiles", "Plots",
 "Under the channel: this instant along z, or the wall in z and time",
 CHOICE("profiles", "space-time")},
{"view.history", AT(view.history), PW_AFFECTS_VIEW, "field", "History",
 "What is plotted at the probe; field follows the colours",
 CHOICE("field", "p_mean", "flow_rate", "eta_r", "eta_z", "wall_shear")},
{"view.beside", AT(view.beside), PW_AFFECTS_VIEW, "coupling", "Beside it",
 "The coupling's convergence or growth, or the velocity profile at the probe",
 CHOICE("coupling", "velocity")},
{"view.mode", AT(view.mode), PW_AFFECTS_VIEW, "1", "Mode", "The one whose shape the Why page shows",
 INTEGER(1, 12)},
{"view.mesh", AT(view.mesh), PW_AFFECTS_VIEW, "false", "Mesh", "Draw the triangles", SWITCH},
{"view.arrows", AT(view.arrows), PW_AFFECTS_VIEW, "false", "Arrows", "Draw the velocity",
 SWITCH},
{"view.outline", AT(view.outline), PW_AFFECTS_VIEW, "false", "Outline", "Draw the wall at rest",
 SWITCH},
{"view.reference", AT(view.reference), PW_AFFECTS_VIEW, "true", "Reference",
 "Draw the monolithic solution, dashed", SWITCH},
{"view.magnification", AT(view.magnification), PW_AFFECTS_VIEW, "1", "Magnification",
 "Factor on the displacement in the picture", REAL(NULL, 0.01, 1e6)},
{"view.speed", AT(view.speed), PW_AFFECTS_VIEW, "1", "Speed",
 "At 1 a wave crosses in two seconds, and a heartbeat is in real time", REAL(NULL, 0.01, 1000)},
{"view.pace", AT(view.pace), PW_AFFECTS_VIEW, "0", "Pace",
 "Time simulated in a second at speed 1; 0 lets the case set it", REAL("s", 0, 1e6)},
{"view.flat_out", AT(view.flat_out), PW_AFFECTS_VIEW, "false", "Flat out",
 "Run as fast as possible", SWITCH},
{"view.pressure_unit", AT(view.unit), PW_AFFECTS_VIEW, "usual", "Pressure unit",
 "Usual is the one last chosen in the window; else mmHg for a heartbeat, and dyn/cm² otherwise",
 CHOICE("usual", "dyn/cm2", "kPa", "mmHg")},
{"view.ranges", AT(view.ranges), PW_AFFECTS_VIEW, "inlet", "Ranges",
 "Set by the inlet's peak, following the solution, locked at the values below, or held at no less",
 CHOICE("inlet", "free", "locked", "held")},
{"view.pressure_range", AT(view.locked.pressure), PW_AFFECTS_VIEW, "8e4", "Pressure range",
 "Used while the ranges are locked or held", REAL("dyn/cm²", 1e-30, 1e30)},
{"view.speed_range", AT(view.locked.speed), PW_AFFECTS_VIEW, "150", "Speed range",
 "Used while the ranges are locked or held", REAL("cm/s", 1e-30, 1e30)},
{"view.displacement_range", AT(view.locked.displacement), PW_AFFECTS_VIEW, "0.15",
 "Displacement range", "Used while the ranges are locked or held", REAL("cm", 1e-30, 1e30)},
{"view.zoom", AT(view.zoom), PW_AFFECTS_VIEW, "1", "Zoom", "At 1 the whole length fits",
 REAL(NULL, 1, 100)},
{"view.pan_z", AT(view.pan_z), PW_AFFECTS_VIEW, "0", "Pan along",
 "Shift of the view from the middle, in lengths", REAL(NULL, -0.5, 0.5)},
{"view.pan_r", AT(view.pan_r), PW_AFFECTS_VIEW, "0", "Pan across",
 "Shift of the view from the axis, in outer radii", REAL(NULL, -2, 2)},
{"view.tube", AT(view.tube), PW_AFFECTS_VIEW, "3d", "Tube",
 "Show a tube in three dimensions, or as its section", CHOICE("3d", "section")},
{"view.turn", AT(view.turn), PW_AFFECTS_VIEW, "0", "Turn",
 "Of the 3D view about the vertical, from its usual direction", REAL("degrees", -180, 180)},
{"view.tilt", AT(view.tilt), PW_AFFECTS_VIEW, "0", "Tilt",
 "Of the 3D view up or down, from its usual direction", REAL("degrees", -180, 180)},
{"view.map", AT(view.map), PW_AFFECTS_VIEW, "density", "Stability map",
 "Plot α against the density ratio or against the time step", CHOICE("density", "step")},

{"compare.count", AT(view.compared.count), PW_AFFECTS_VIEW, "0", "Runs",
 "How many of run1 to run4 the Compare page shows; 0 chooses one for each scheme",
 INTEGER(0, PW_MAX_COMPARED)},
#define RUN(group, k)                                                                              \
    {group ".scheme", AT(view.compared.runs[k].scheme), PW_AFFECTS_VIEW, "sc", "Scheme",           \
     "As coupling.scheme", PW_KIND_CHOICE, NULL, 0, 0, pw_scheme_keys},                            \
    {group ".rule", AT(view.compared.runs[k].rule), PW_AFFECTS_VIEW, "constant", "Rule",           \
     "As coupling.rule", CHOICE("constant", "optimal", "mr", "aitken", "iqn-ils")},                \
    {group ".alpha", AT(view.compared.runs[k].alpha), PW_AFFECTS_VIEW, "0.12", "α",                \
     "As coupling.alpha", REAL(NULL, 1e-12, 1)},                                                   \
    {group ".solves", AT(view.compared.runs[k].solves), PW_AFFECTS_VIEW, "1", "Robin solves",      \
     "As coupling.solves", INTEGER(0, 10000)},                                                     \
    {group ".robin_factor", AT(view.compared.runs[k].robin_factor), PW_AFFECTS_VIEW, "1",          \
     "Robin factor", "As coupling.robin_factor", REAL(NULL, 1e-6, 1e6)}
RUN("run1", 0), RUN("run2", 1), RUN("run3", 2), RUN("run4", 3),
#undef RUN
