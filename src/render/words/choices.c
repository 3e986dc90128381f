#include "render/words/choices.h"

/* A key that is not here is a plain word already. */
static const char *const WORDS[][3] = {
    {"model", "channel", "Moving domain"},
    {"model", "linear", "Linear"},
    {"model", "benchmark", "Paper’s benchmark"},
    {"inlet.quantity", "flow", "Flow rate"},
    {"outlet.kind", "absorbing", "Absorbing, lagged"},
    {"outlet.kind", "absorbing-implicit", "Absorbing, implicit"},
    {"coupling.rule", "constant", "Constant α"},
    {"coupling.rule", "optimal", "Best constant α"},
    {"coupling.rule", "mr", "Minimum residual"},
    {"coupling.rule", "iqn-ils", "IQN-ILS"},
    {"coupling.criterion", "increment", "Gap"},
    {"view.plots", "profiles", "Along the vessel"},
    {"view.plots", "space-time", "The wall in time"},
    {"view.history", "field", "As the colours"},
    {"view.history", "p_mean", "Mean pressure"},
    {"view.history", "flow_rate", "Flow rate"},
    {"view.history", "eta_r", "Radial displacement"},
    {"view.history", "eta_z", "Axial displacement"},
    {"view.history", "wall_shear", "Wall shear stress"},
    {"view.beside", "velocity", "Velocity profile"},
    {"view.pressure_unit", "usual", "Automatic"},
    {"view.pressure_unit", "dyn/cm2", "dyn/cm²"},
    {"view.pressure_unit", "kPa", "kPa"},
    {"view.pressure_unit", "mmHg", "mmHg"},
    {"view.ranges", "inlet", "From the inlet"},
    {"view.ranges", "free", "Follow the run"},
    {"view.ranges", "held", "At least these"},
    {"view.tube", "3d", "In 3D"},
    {"view.map", "density", "Density ratio"},
    {"view.map", "step", "Time step"},
};

char *pw_choice_words(const PwParameter *p, int index) {
    if (p->choices == pw_scheme_keys)
        return g_strdup(pw_schemes[index].name);
    for (gsize k = 0; k < G_N_ELEMENTS(WORDS); k++)
        if (g_str_equal(WORDS[k][0], p->key) && g_str_equal(WORDS[k][1], p->choices[index]))
            return g_strdup(WORDS[k][2]);
    char *word = g_strdup(p->choices[index]);
    word[0] = g_ascii_toupper(word[0]);
    return word;
}
