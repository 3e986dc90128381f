/* What a step of any scheme may ask of its coupler. */
#include "coupling/coupler_private.h"

void pw_coupler_show_sweep(const PwCoupler *coupler, const double *base, const double *swept) {
    if (coupler->sweep_hook == NULL)
        return;
    const int size = coupler->problem->at.size;
    g_autofree double *whole = g_memdup2(swept, (gsize)size * sizeof *swept);
    if (base != NULL)
        pw_axpy(size, 1, base, whole);
    coupler->sweep_hook(coupler, whole, coupler->sweep_data);
}

PwMonolithic *pw_coupler_monolithic(PwCoupler *coupler) {
    if (coupler->monolithic == NULL)
        coupler->monolithic = pw_monolithic_new(coupler->problem);
    return coupler->monolithic;
}
