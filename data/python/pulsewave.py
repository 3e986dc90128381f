"""What a coupling scheme's `step(fsi)` is handed, and the loop that calls it.

Pulsewave carries this module and starts it in a process of its own. The solves stay in Pulsewave:
each is a request over descriptor 3. src/coupling/own/link.h describes the messages.
"""
from __future__ import annotations

import difflib
import io
import os
import struct
import sys
import traceback
from types import FrameType, ModuleType
from typing import Callable, Optional

import numpy as np

TYPE_CHECKING = False  # older versions of NumPy have no numpy.typing
if TYPE_CHECKING:
    from numpy.typing import ArrayLike, NDArray

    Vector = NDArray[np.float64]

_LINK = 3
_HEADER = struct.Struct("=3i")
_FLUID, _WALL, _ROBIN, _DONE, _FAILED, _NOT_LOADED = range(1, 7)


class Mistake(Exception):
    """A misuse of `fsi`. Its text is a whole sentence."""


def _read(size: int) -> bytes:
    data = b""
    while len(data) < size:
        part = os.read(_LINK, size - len(data))
        if not part:
            raise EOFError("the run has ended")
        data += part
    return data


def _receive() -> bytes:
    return _read(_HEADER.unpack(_read(_HEADER.size))[2])


def _send(kind: int, line: int, payload: bytes) -> None:
    data = _HEADER.pack(kind, line, len(payload)) + payload
    while data:
        data = data[os.write(_LINK, data):]


def _send_text(kind: int, line: int, text: str) -> None:
    _send(kind, line, text[:500].encode(errors="replace"))


class Fsi:
    """The fluid and the wall in one time step. Vectors hold the interface's unknowns, in CGS."""

    alpha: float  # the α slider
    dt: float
    time: float  # at the end of this step
    tolerance: float
    z: Vector  # each unknown's position along the vessel
    radial: NDArray[np.bool_]  # whether it is a radial one
    velocity: Vector  # the wall's, from the last step
    fluid_velocity: Vector  # the fluid's at the interface, from the last step
    load: Vector  # that the wall was under in the last step

    def __init__(self, path: str) -> None:
        self._path = path
        self._size = 0
        self._solved: set[int] = set()

    def fluid(self, w: ArrayLike) -> Vector:
        """Solves the fluid with the interface velocity `w`, and returns its load on the wall."""
        return self._solve(_FLUID, self._pack(w, "fsi.fluid", "velocity"))

    def wall(self, load: ArrayLike) -> Vector:
        """Solves the wall under `load`, and returns its velocity."""
        return self._solve(_WALL, self._pack(load, "fsi.wall", "load"))

    def robin(self, w: ArrayLike, load: ArrayLike, factor: float = 1) -> Vector:
        """Solves the fluid against a wall that moves at `w` under `load`, and gives way to more.

        Returns the new load. `factor` multiplies how stiff the fluid takes the wall to be.
        """
        if np.ndim(factor) != 0 or not 1e-6 <= factor <= 1e6:
            raise Mistake("fsi.robin needs a factor from 1e-6 to 1e6.")
        return self._solve(_ROBIN, self._pack(w, "fsi.robin", "velocity")
                           + self._pack(load, "fsi.robin", "load") + struct.pack("=d", factor))

    def _pack(self, values: ArrayLike, call: str, what: str) -> bytes:
        vector = np.asarray(values)
        if vector.dtype.kind not in "biuf":
            got = "None" if values is None else (
                f"{vector.dtype.name} values" if vector.ndim else f"a {type(values).__name__}")
            raise Mistake(f"{call} needs a {what} of real numbers, but got {got}.")
        if vector.shape != (self._size,):
            got = ("a single number" if vector.ndim == 0 else str(vector.size) if vector.ndim == 1
                   else f"an array of shape {vector.shape}")
            raise Mistake(f"{call} needs a {what} of {self._size} numbers, but got {got}.")
        if not np.isfinite(vector).all():
            got = "NaN (not a number)" if np.isnan(vector).any() else "an infinite value"
            raise Mistake(f"{call} got {got} in its {what}. Look for a division by zero.")
        return vector.astype(np.float64, copy=False).tobytes()

    def _solve(self, kind: int, payload: bytes) -> Vector:
        frame: Optional[FrameType] = sys._getframe(2)
        while frame is not None and frame.f_code.co_filename != self._path:
            frame = frame.f_back
        _send(kind, frame.f_lineno if frame is not None else 0, payload)
        self._solved.add(kind)
        return np.frombuffer(_receive()).copy()

    def _take_step(self, step: Callable[[Fsi], object], message: bytes) -> None:
        numbers = np.frombuffer(message).copy()
        self.alpha, self.dt, self.time, self.tolerance = numbers[:4].tolist()
        self.z, radial, self.velocity, self.fluid_velocity, self.load = numbers[4:].reshape(5, -1)
        self.radial = radial != 0
        self._size = len(radial)
        self._solved.clear()
        step(self)
        if _WALL not in self._solved:
            raise Mistake("step ended without solving the wall. Call fsi.wall(load).")
        if self._solved == {_WALL}:
            raise Mistake("step ended without solving the fluid. Call fsi.fluid(w).")


class _Printer(io.TextIOWrapper):
    """Standard output, which also keeps its last words for the window to show."""

    tail = ""

    def write(self, text: str) -> int:
        self.tail = (self.tail + text)[-2000:]
        return super().write(text)


def _explain(error: BaseException, path: str, line: int) -> tuple[int, str]:
    """The script's innermost line in the traceback, or else `line`, and what went wrong there."""
    for frame, number in traceback.walk_tb(error.__traceback__):
        line = number if frame.f_code.co_filename == path else line
    if isinstance(error, SyntaxError) and error.filename == path:
        return error.lineno or 0, f"{type(error).__name__}: {error.msg}"
    if isinstance(error, Mistake):
        return line, str(error)
    if isinstance(error, SystemExit):
        return line, "the script called exit. To end a step, use return."
    if isinstance(error, AttributeError) and str(error).startswith("'Fsi' object"):
        name = str(error).split("'")[-2]
        known = [known for known in [*vars(Fsi), *Fsi.__annotations__] if known[0] != "_"]
        hints = [f" Did you mean fsi.{near}?" for near in difflib.get_close_matches(name, known, 1)]
        return line, f"there is no fsi.{name}." + "".join(hints)
    return line, f"{type(error).__name__}: {error}".rstrip(": ")


def _load(path: str, source: bytes) -> Callable[[Fsi], object]:
    script = sys.modules["scheme"] = ModuleType("scheme")
    script.__file__ = path
    sys.argv = [path]
    sys.path.append(os.path.dirname(path))
    exec(compile(source, path, "exec", dont_inherit=True), vars(script))
    step: Optional[Callable[[Fsi], object]] = vars(script).get("step")
    if not callable(step):
        raise Mistake("there is no function called step. Begin one with: def step(fsi):")
    return step


def main() -> None:
    """Loads the script, and calls its `step` until the run ends or the script fails."""
    os.set_inheritable(_LINK, False)
    printer = sys.stdout = _Printer(open(1, "wb", closefd=False), "utf-8", "replace",
                                    line_buffering=True)
    name, _, source = _receive().partition(b"\0")
    path = os.fsdecode(name)
    failure, first_line = _NOT_LOADED, 0
    fsi = Fsi(path)
    try:
        step = _load(path, source)
        failure = _FAILED
        first_line = getattr(getattr(step, "__code__", None), "co_firstlineno", 0)
        while True:
            try:
                message = _receive()
            except EOFError:
                return
            fsi._take_step(step, message)
            printer.flush()
            _send_text(_DONE, 0, printer.tail.rstrip().rpartition("\n")[2])
    except BaseException as error:
        try:
            _send_text(failure, *_explain(error, path, first_line))
        except OSError:
            pass  # Pulsewave has stopped listening
