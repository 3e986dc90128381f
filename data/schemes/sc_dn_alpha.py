"""SC-DN-α: sweep until fluid and wall agree, accepting the share α of each answer."""
from numpy.linalg import norm
from pulsewave import Fsi


def step(fsi: Fsi) -> None:
    w = fsi.velocity
    while True:
        answer = fsi.wall(fsi.fluid(w))
        if norm(answer - w) <= fsi.tolerance * norm(answer):
            return
        w = w + fsi.alpha * (answer - w)
