"""LC-DN-α: one sweep a step, accepting the share α of the last step's answer."""
from pulsewave import Fsi


def step(fsi: Fsi) -> None:
    w = (1 - fsi.alpha) * fsi.fluid_velocity + fsi.alpha * fsi.velocity
    fsi.wall(fsi.fluid(w))
