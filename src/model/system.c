#include "model/system.h"

int pw_system_add_unknown(PwSystem *system, PwSite site) {
    /* The list doubles whenever its length is zero or a power of two. */
    if ((system->size & (system->size - 1)) == 0)
        system->sites = g_renew(PwSite, system->sites, (gsize)MAX(1, 2 * system->size));
    system->sites[system->size] = site;
    return system->size++;
}

void pw_system_allocate(PwSystem *system, PwPattern *pattern) {
    system->matrix = pw_pattern_finish(pattern);
    system->rhs = g_new0(double, (gsize)system->size);
}

void pw_system_clear(PwSystem *system) {
    g_free(system->sites);
    pw_sparse_free(system->matrix);
    g_free(system->rhs);
}

void pw_dofs_gather(const PwDofs *dofs, const int nodes[3], int unknowns[6]) {
    for (size_t i = 0; i < 3; i++) {
        unknowns[2 * i] = dofs[nodes[i]].z;
        unknowns[2 * i + 1] = dofs[nodes[i]].r;
    }
}

PwDofs *pw_dofs_new(int count) {
    PwDofs *dofs = g_new(PwDofs, (gsize)count);
    for (int i = 0; i < count; i++)
        dofs[i] = (PwDofs){PW_FIXED, PW_FIXED};
    return dofs;
}
