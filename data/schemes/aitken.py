"""Aitken's rule: the last two gaps say what share of the next one to accept."""
from numpy.linalg import norm
from pulsewave import Fsi


def step(fsi: Fsi) -> None:
    w = fsi.velocity
    share = fsi.alpha
    last_gap = None
    while True:
        answer = fsi.wall(fsi.fluid(w))
        gap = answer - w
        if norm(gap) <= fsi.tolerance * norm(answer):
            return
        if last_gap is not None:
            change = gap - last_gap
            share = -share * (last_gap @ change) / (change @ change)
        w = w + share * gap
        last_gap = gap
