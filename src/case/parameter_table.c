#include "case/parameters.h"

#include <float.h>
#include <stddef.h>

#define AT(field) offsetof(PwCase, field)
#define REAL(unit, min, max) PW_KIND_REAL, unit, min, max, NULL
#define INTEGER(min, max) PW_KIND_INTEGER, NULL, min, max, NULL
#define CHOICE(...)                                                                                \
    PW_KIND_CHOICE, NULL, 0, 0, (const char *const[]) {                                            \
        __VA_ARGS__, NULL                                                                          \
    }
#define SWITCH PW_KIND_SWITCH, NULL, 0, 1, NULL
#define TABLE(unit, min, max) PW_KIND_TABLE, unit, min, max, NULL
#define TEXT PW_KIND_TEXT, NULL, 0, 0, NULL

/* The ranges are far wider than any artery. They keep products of parameters within a double. */
const PwParameter pw_parameters[] = {
    {"version", AT(version), PW_AFFECTS_VIEW, "1", "Format version", "Version of the case format",
     INTEGER(1, PW_CASE_VERSION)},
    {"name", AT(name), PW_AFFECTS_VIEW, "Pressure pulse", "Name",
     "Shown in the title and in captions", TEXT},
    {"model", AT(physics.model), PW_AFFECTS_MESH, "channel", "Model",
     "Navier-Stokes on the moving domain, its linear form, or the propositions' benchmark",
     CHOICE("channel", "linear", "benchmark")},

    {"geometry.kind", AT(physics.geometry), PW_AFFECTS_MESH, "plane", "Geometry",
     "The paper's plane channel, or a round tube", CHOICE("plane", "tube")},
    {"geometry.length", AT(physics.length), PW_AFFECTS_MESH, "6", "Length L",
     "From the inlet to the outlet", REAL("cm", 1e-6, 1e6)},
    {"geometry.radius", AT(physics.radius), PW_AFFECTS_MESH, "0.5", "Radius R",
     "From the axis to the wall, at rest", REAL("cm", 1e-6, 1e6)},
    {"geometry.thickness", AT(physics.thickness), PW_AFFECTS_MESH, "0.1", "Thickness H",
     "Of the wall", REAL("cm", 1e-6, 1e6)},

    {"segment.centre", AT(physics.segment.centre), PW_AFFECTS_MESH, "0.5", "Centre",
     "Of a narrowed, widened or stiffened stretch, as a share of the length", REAL(NULL, 0, 1)},
    {"segment.extent", AT(physics.segment.extent), PW_AFFECTS_MESH, "0.25", "Extent",
     "Its length, as a share of the vessel's", REAL(NULL, 1e-3, 1)},
    {"segment.width", AT(physics.segment.width), PW_AFFECTS_MESH, "1", "Width",
     "Factor on the radius at its centre: below 1 it narrows, above 1 it bulges",
     REAL(NULL, 0.05, 10)},
    {"segment.stiffness", AT(physics.segment.stiffness), PW_AFFECTS_MATRIX, "1", "Stiffness",
     "Factor on its wall's stiffness; a stent is far above 1", REAL(NULL, 1e-3, 1e6)},

    {"mesh.axial", AT(physics.axial), PW_AFFECTS_MESH, "30", "Cells along",
     "Pressure cells along the channel; the velocity has twice as many", INTEGER(2, 5000)},
    {"mesh.radial", AT(physics.radial), PW_AFFECTS_MESH, "3", "Cells across",
     "Pressure cells from the axis to the wall", INTEGER(1, 200)},
    {"mesh.wall", AT(physics.layers), PW_AFFECTS_MESH, "2", "Wall layers",
     "Cells through the wall's thickness", INTEGER(1, 200)},

    {"fluid.density", AT(physics.fluid_density), PW_AFFECTS_MATRIX, "1", "Fluid density",
     "The added mass is proportional to it", REAL("g/cm³", 1e-9, 1e9)},
    {"fluid.viscosity", AT(physics.viscosity), PW_AFFECTS_MATRIX, "0.035", "Viscosity μ",
     "Dynamic viscosity; the benchmark has none", REAL("poise", 0, 1e9)},
    {"fluid.upwind", AT(physics.upwind), PW_AFFECTS_LOAD, "false", "Upwind",
     "Streamline diffusion, which a sustained flow such as a heartbeat needs", SWITCH},

    {"wall.density", AT(physics.wall_density), PW_AFFECTS_MATRIX, "1.1", "Wall density",
     "A heavier wall tolerates a larger α", REAL("g/cm³", 1e-12, 1e12)},
    {"wall.shear_modulus", AT(physics.shear_modulus), PW_AFFECTS_MATRIX, "5e5", "Shear modulus c",
     "Lamé's second constant", REAL("dyn/cm²", 1e-6, 1e18)},
    {"wall.lame_lambda", AT(physics.lame_lambda), PW_AFFECTS_MATRIX, "7.5e6", "Lamé's λ",
     "Resistance to a change of volume", REAL("dyn/cm²", 0, 1e18)},
    {"wall.beta", AT(physics.beta), PW_AFFECTS_MATRIX, "5.7e6", "Hoop stiffness β",
     "Per volume; stands for the circumferential forces in the plane", REAL("dyn/cm⁴", 0, 1e18)},
    {"wall.rest_pressure", AT(physics.rest_pressure), PW_AFFECTS_LOAD, "0", "Pressure at rest",
     "At which the wall has its given radius", REAL("dyn/cm²", -1e12, 1e12)},

    {"inlet.quantity", AT(physics.inlet.quantity), PW_AFFECTS_MESH, "pressure", "Quantity",
     "What the inlet's signal prescribes", CHOICE("pressure", "flow")},
    {"inlet.profile", AT(physics.inlet.profile), PW_AFFECTS_LOAD, "plug", "Profile",
     "Entering fluid is held to an even speed, or to a developed flow's parabola",
     CHOICE("plug", "parabolic")},
    {"inlet.shape", AT(physics.inlet.shape), PW_AFFECTS_LOAD, "pulse", "Shape",
     "A cosine pulse, a cosine ramp that stays at its peak, or a table that repeats",
     CHOICE("pulse", "ramp", "waveform")},
    {"inlet.peak", AT(physics.inlet.peak), PW_AFFECTS_LOAD, "8e4", "Peak",
     "Pressure above that at rest, or flow rate; negative for suction",
     REAL(NULL, -DBL_MAX, DBL_MAX)},
    {"inlet.duration", AT(physics.inlet.duration), PW_AFFECTS_LOAD, "5e-3", "Duration",
     "Of the pulse, or of the ramp's rise", REAL("s", 1e-12, 1e9)},
    {"inlet.period", AT(physics.inlet.period), PW_AFFECTS_LOAD, "0", "Period",
     "Time from pulse to pulse; 0 for a single one", REAL("s", 0, 1e9)},
    {"inlet.times", AT(physics.inlet.times), PW_AFFECTS_LOAD, "[]", "Times",
     "Of the waveform, rising; its period is the last less the first", TABLE("s", -1e12, 1e12)},
    {"inlet.values", AT(physics.inlet.values), PW_AFFECTS_LOAD, "[]", "Values",
     "The waveform's absolute pressure or flow rate at each time", TABLE(NULL, -1e18, 1e18)},
    {"inlet.rate", AT(physics.inlet.rate), PW_AFFECTS_LOAD, "1", "Rate",
     "The waveform runs this many times as fast", REAL(NULL, 1e-3, 1e3)},
    {"inlet.fade_in", AT(physics.inlet.fade_in), PW_AFFECTS_LOAD, "0", "Fade-in",
     "Time over which the signal grows from rest", REAL("s", 0, 1e9)},

    {"outlet.kind", AT(physics.outlet), PW_AFFECTS_MATRIX, "absorbing", "Kind",
     "Absorbs with the last step's flow or with this step's, stays at the pressure at rest, or "
     "feeds a three-element Windkessel",
     CHOICE("absorbing", "absorbing-implicit", "free", "windkessel")},
    {"outlet.r1", AT(physics.windkessel.r1), PW_AFFECTS_MATRIX, "0", "Resistance R₁",
     "The Windkessel's, before its compliance", REAL(NULL, 0, 1e18)},
    {"outlet.r2", AT(physics.windkessel.r2), PW_AFFECTS_MATRIX, "1e4", "Resistance R₂",
     "The Windkessel's, from its compliance to the veins", REAL(NULL, 1e-12, 1e18)},
    {"outlet.compliance", AT(physics.windkessel.compliance), PW_AFFECTS_MATRIX, "1e-5",
     "Compliance C", "Volume that the Windkessel stores for each unit of pressure",
     REAL(NULL, 0, 1e12)},
    {"outlet.venous_pressure", AT(physics.windkessel.venous_pressure), PW_AFFECTS_LOAD, "0",
     "Venous pressure", "Absolute, beyond the Windkessel", REAL("dyn/cm²", -1e12, 1e12)},

    {"time.step", AT(dt), PW_AFFECTS_MATRIX, "1e-3", "Step Δt", "Length of a time step",
     REAL("s", 1e-12, 1e6)},
    {"time.order", AT(physics.order), PW_AFFECTS_MATRIX, "1", "Order",
     "Once Δt is small, halving it halves the time-step error; order 2 quarters it", INTEGER(1, 2)},
    {"time.end", AT(end), PW_AFFECTS_RUN, "0.03", "End",
     "Where a run stops; the window starts over there unless the inlet repeats",
     REAL("s", 1e-12, 1e12)},

#include "case/coupling_parameters.inc"

    {"probe.z", AT(probe), PW_AFFECTS_RUN, NULL, "Position",
     "The section whose history is recorded; half the length unless given", REAL("cm", 0, 1e6)},

#include "case/view_parameters.inc"
    {0},
};
