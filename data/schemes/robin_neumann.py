"""Robin-Neumann: the fluid is told how readily the wall gives way."""
from pulsewave import Fsi

SWEEPS = 1  # more of them bring the step closer to the monolithic one


def step(fsi: Fsi) -> None:
    load = fsi.load
    w = fsi.wall(load)
    for _ in range(SWEEPS):
        load = fsi.robin(w, load)
        w = fsi.wall(load)
