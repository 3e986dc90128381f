"""The window as a screen reader finds it, over AT-SPI. Run it on a session bus of its own."""

import math
import os
import re
import subprocess
import sys
import tempfile
import time

try:
    import pyatspi
except ImportError:
    print("1..0 # SKIP needs python3-pyatspi")
    sys.exit()

PROGRAM = sys.argv[1]
CASE = ["demo", "--set", "geometry.kind=tube", "--set", "coupling.alpha=0.01",
        "--set", "time.step=5e-4"]


def wait_for(find):
    """The deadline only turns a hang into a message."""
    deadline = time.monotonic() + 180
    while not (found := find()):
        assert time.monotonic() < deadline, "still waiting"
        time.sleep(0.05)
    return found


def descendants(node):
    for child in node:
        if child is not None:
            yield child
            yield from descendants(child)


def has(node, state):
    node.clear_cache()
    return node.getState().contains(state)


def named(nodes, name, role=None):
    return next(n for n in nodes if n.name == name and role in (None, n.getRole()))


def slider_value(nodes, name):
    return named(nodes, name, pyatspi.ROLE_SLIDER).queryValue()


def press(*keys):
    subprocess.run(["xdotool", "key", *keys], check=True)


def sliders_give_their_quantities(nodes):
    sliders = {"Relaxation α": 0.01, "Density ratio": 1.1, "Time step in milliseconds": 0.5}
    for name, value in sliders.items():
        slider = slider_value(nodes, name)
        assert math.isclose(slider.currentValue, value), (name, slider.currentValue)
        assert 0 < slider.minimumValue < value < slider.maximumValue


def timeline_gives_the_time(nodes):
    wait_for(lambda: math.isclose(slider_value(nodes, "Timeline in ms").currentValue, 2))


def shows_a_choice(node):
    """A drop-down shows its choice in a list's item, which never gets the focus. GTK 4.18 gives
    that no name."""
    return node.name == "GtkListItemWidget" or (
        node.getRole() == pyatspi.ROLE_PANEL
        and pyatspi.findAncestor(node, lambda n: n.getRole() == pyatspi.ROLE_COMBO_BOX) is not None
    )


def every_control_has_a_name(nodes):
    containers = pyatspi.ROLE_SCROLL_PANE, pyatspi.ROLE_LIST, pyatspi.ROLE_LIST_ITEM
    controls = [
        n
        for n in nodes
        if has(n, pyatspi.STATE_FOCUSABLE) and n.getRole() not in containers
        and not shows_a_choice(n)
    ]
    assert len(controls) > 50
    nameless = [
        (n.getRoleName(), n.name, n.parent.name)
        for n in controls
        if re.fullmatch(r"((Gtk|Adw|Pw)[A-Z]\w*)?", n.name)
    ]
    assert not nameless, nameless
    assert any(n.name.startswith("The tube in 3D") for n in controls)
    assert any(n.name.startswith("Rule") and n.getRole() != pyatspi.ROLE_COMBO_BOX
               for n in controls)


def keyboard_reaches_the_verdict(nodes):
    verdict = named(nodes, "Verdict")
    controls = [n for n in nodes if has(n, pyatspi.STATE_FOCUSABLE)]

    def focused():
        return [n for n in controls if has(n, pyatspi.STATE_FOCUSED)]

    for _ in controls:
        before = focused()
        if verdict in before:
            break
        press("shift+Tab")
        wait_for(lambda: focused() != before)
    wait_for(lambda: verdict.clear_cache() or "Predicted: Converges" in verdict.description)


def open_window():
    subprocess.run(
        ["xdotool", "search", "--sync", "--onlyvisible", "--name", "Pulsewave",
         "windowactivate", "--sync"],
        check=True,
    )
    application = wait_for(
        lambda: next((a for a in pyatspi.Registry.getDesktop(0) if a and len(a)), None))
    buttons = (n for n in descendants(application) if "Action" in n.get_interfaces())
    named(buttons, "All parameters").queryAction().doAction(0)
    wait_for(lambda: any(n.name == "Rule" for n in descendants(application)))
    return list(descendants(application))


def main():
    tests = [
        sliders_give_their_quantities,
        timeline_gives_the_time,
        every_control_has_a_name,
        keyboard_reaches_the_verdict,
    ]
    with tempfile.TemporaryDirectory() as home:
        # A checkpoint opens paused, so that the tree holds still.
        checkpoint = os.path.join(home, "tube.pwc")
        subprocess.run(
            [PROGRAM, "run", *CASE, "--set", "time.end=2e-3", "--checkpoint", checkpoint],
            check=True,
            capture_output=True,
        )
        folders = {f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "CACHE")}
        window = subprocess.Popen([PROGRAM, checkpoint],
                                  env=os.environ | folders | {"GTK_A11Y": "atspi"})
        try:
            nodes = open_window()
            print(f"1..{len(tests)}")
            for number, test in enumerate(tests, 1):
                test(nodes)
                print(f"ok {number} {test.__name__}", flush=True)
        finally:
            window.terminate()
            window.wait()


main()
