"""An α for each mode. A sweep answers a change d of w with the change -G d, so relaxing by
the matrix (I + G)⁻¹ gives a mode of gain λ its own best α, 1/(1 + λ).

G is measured in the first step, a sweep for each unknown. Restart after moving a slider.
"""
import numpy as np
from numpy.linalg import inv, norm
from pulsewave import Fsi

relaxation = None


def step(fsi: Fsi) -> None:
    global relaxation
    w = fsi.velocity
    if relaxation is None:
        identity = np.eye(len(w))
        base = fsi.wall(fsi.fluid(w))
        g = np.column_stack([base - fsi.wall(fsi.fluid(w + d)) for d in identity])
        relaxation = inv(identity + g)
    while True:
        answer = fsi.wall(fsi.fluid(w))
        if norm(answer - w) <= fsi.tolerance * norm(answer):
            return
        w = w + relaxation @ (answer - w)
