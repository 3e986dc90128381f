#include "render/words/glossary.h"

const PwGloss pw_glossary[PW_TERMS] = {
    [PW_TERM_ADDED_MASS] =
        {"Added mass",
         "The fluid that the wall must set moving, felt as extra mass. It grows with the "
         "fluid’s density and the channel’s length. It falls with the width, since the same "
         "volume then moves more slowly. It includes a little of what viscosity and the "
         "outlet resist, which changes with Δt and the scheme."},
    [PW_TERM_WALL_MASS] =
        {"Wall mass", "The wall’s own mass for each unit of its area: about its density times its "
                      "thickness."},
    [PW_TERM_STIFFNESS] =
        {"Stiffness × Δt²",
         "How hard the wall springs back within one time step, counted as a mass. A stiffer "
         "wall resists the fluid more, and allows a larger α. Halving Δt leaves a quarter of "
         "it."},
    [PW_TERM_ALPHA] =
        {"α, relaxation",
         "The share of the wall’s answer that is accepted in each sweep. 1 takes it whole; "
         "less damps the overshoot, but is slower."},
    [PW_TERM_RATIO] = {"ρs/ρf, density ratio", "The density of the wall (the solid, s) over that "
                                               "of the fluid (f). An artery’s is about 1."},
    [PW_TERM_STEP] = {"Δt, time step", "The time from one computed instant to the next. A smaller "
                                       "one follows the motion more closely, but needs a smaller "
                                       "α, which can cost LC its accuracy."},
    [PW_TERM_DN] =
        {"DN, Dirichlet-Neumann",
         "The fluid is given the wall’s velocity (a Dirichlet condition). Then the wall is "
         "given the fluid’s load (a Neumann condition)."},
    [PW_TERM_ROBIN] =
        {"Robin condition, K",
         "The fluid is told K, how hard the wall resists. So its own velocity u at the wall "
         "may differ from w, and it never asks for more load f than the wall would bear."},
    [PW_TERM_VELOCITY] = {"w and w*",
                          "w is the wall velocity that the fluid is given, and w* is the one with "
                          "which the wall answers. The coupling is solved when they agree."},
    [PW_TERM_INCREMENT] =
        {"Gap, w* − w",
         "How far the wall’s answer is from what the fluid assumed. It is plotted relative to "
         "the step’s first sweep, and falls if the sweeps converge."},
    [PW_TERM_ITERATE] =
        {"Sweep",
         "One solve of the fluid, and then one of the wall. SC repeats sweeps until the two "
         "agree, and LC takes one in each time step. Files and the paper call it an iteration."},
    [PW_TERM_SAWTOOTH] = {"Sawtooth", "The part of the wall’s motion that flips its sign in every "
                                      "step. When it grows, the run is unstable."},
    [PW_TERM_MODE] = {"Mode", "A shape of the wall that the fluid throws back in the same shape. "
                              "Mode 1 is one long bulge, has the most added mass and fails first."},
    [PW_TERM_GAIN] =
        {"Gain, λ",
         "How many times as fast a mode is thrown back as it was moved: its added mass over "
         "the wall’s mass and stiffness together. The larger it is, the smaller α must be."},
    [PW_TERM_CUBIC] =
        {"Factors in a step",
         "Under LC a mode remembers earlier steps, so it has several factors. At first order "
         "they are the three roots of the paper’s characteristic cubic. The five at second order "
         "are our extension."},
    [PW_TERM_LIMIT] = {"Limit",
                       "The α past which this scheme fails on this very mesh, for small motions."},
    [PW_TERM_PAPER] =
        {"Paper", "The limit by the formula of F. Renzi and C. Vergara (arXiv:2511.01035), "
                  "whose schemes these are. It is for a thin wall of independent rings. At "
                  "second order the formula is our extension of theirs, and not in the paper."},
    [PW_TERM_RING] = {"The paper’s ring",
                      "A slice of a thin wall, as a mass on a spring with no tie to its "
                      "neighbours. The paper’s formulas are exact for such a wall."},
    [PW_TERM_MESH] = {"Mesh",
                      "The triangles on which fluid and wall are solved. Its wall is thick and all "
                      "of a piece, so its numbers differ a little from the ring’s."},
    [PW_TERM_RULES] =
        {"Minimum residual, Aitken, IQN-ILS",
         "Rules by which SC learns from its earlier sweeps. The first two pick a new α each "
         "time. IQN-ILS (interface quasi-Newton by least squares) learns the few modes that "
         "overshoot, and takes the rest of the answer whole."},
    [PW_TERM_ERROR] = {"Coupling error",
                       "How far this run’s wall is from the monolithic one, as a share of that "
                       "one’s motion. Both have the same Δt and mesh, and so share their errors."},
    [PW_TERM_STEP_ERROR] = {"Time-step error", "How far the monolithic wall is from one solved at "
                                               "second order, with steps eight times as short."},
    [PW_TERM_MESH_ERROR] =
        {"Mesh error",
         "How much the wall’s motion changes with twice the cells in every direction."},
    [PW_TERM_TOTAL_ERROR] =
        {"Total error",
         "How far this run’s wall is from the best one at hand: monolithic, with shorter steps and "
         "a finer mesh. It is an estimate, and its parts do not add up."},
    [PW_TERM_SOLVES] = {"Sweeps a step",
                        "How many sweeps a time step takes, on average: the cost of a scheme."},
    [PW_TERM_MAP] = {"Stability map", "Each scheme’s limit on α, against the density ratio or Δt. "
                                      "Drag the ringed dot to change the settings."},
    [PW_TERM_SAFE] =
        {"Safe (green)",
         "Here small motions are stable under both SC and LC, at every Δt of the slider. In the "
         "white between this and a scheme’s line, that scheme is stable at the Δt plotted."},
    [PW_TERM_PAST] = {"Past the limit (hatched)", "Here the chosen scheme is predicted to fail."},
    [PW_TERM_RAN] = {"Ran (○)", "A setting that you have tried and that did not fail, in its "
                                "scheme’s colour. It may still be inaccurate."},
    [PW_TERM_FAILED] = {"Failed (×)",
                        "A setting that you have tried and that failed, in its scheme’s colour."},
    [PW_TERM_GHOST] = {"Before (grey)", "The run as it was before the last change of settings."},
    [PW_TERM_PROBE] = {"Probe",
                       "The section of the channel whose history is plotted. Drag it along."},
    [PW_TERM_AXES] = {"z and r",
                      "z runs along the channel from the inlet, and r outwards from its axis."},
    [PW_TERM_PRESSURE] = {"dyn/cm², kPa, mmHg",
                          "Units of pressure: 1 kPa is 10,000 dyn/cm², and 1 mmHg is 1333. Red is "
                          "above the pressure at rest, and blue below it."},
};
