# Your coupling scheme. Each time you save this file, Pulsewave runs it again from rest.
#
# Pulsewave calls step once in each time step. Its last fluid solve and its last wall solve
# become that step. Velocities and loads are NumPy arrays along the interface.
#
#   fsi.fluid(w)          solves the fluid with the interface velocity w, and returns its load
#   fsi.wall(load)        solves the wall under that load, and returns its velocity
#   fsi.robin(w, load)    solves the fluid against a wall that gives way, and returns the new load
#
#   fsi.velocity, fsi.fluid_velocity, fsi.load    from the last step
#   fsi.alpha, fsi.dt, fsi.time, fsi.tolerance    the settings
#   fsi.z, fsi.radial                             where each unknown is, and whether it is radial
from numpy.linalg import norm
from pulsewave import Fsi


def step(fsi: Fsi) -> None:
    w = fsi.velocity  # a first guess of how the wall moves
    while True:
        answer = fsi.wall(fsi.fluid(w))  # one sweep
        gap = answer - w
        if norm(gap) <= fsi.tolerance * norm(answer):
            return  # fluid and wall agree
        # Plain Dirichlet-Neumann accepts the whole gap, and diverges unless the wall is heavy.
        # Try w + fsi.alpha * gap, which the α slider drives.
        w = w + gap
