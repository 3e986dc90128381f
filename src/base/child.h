/* Other programs that this one starts, and that must not outlive it. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Each child leads a process group, out of reach of Ctrl+C, which is ours to act on. On Linux it is
 * killed when the thread that started it ends, however that ends. */
GSubprocessLauncher *pw_child_launcher_new(GSubprocessFlags flags);

/* Waits a twentieth of a second at most, so that the caller can ask whether to go on waiting. True
 * if the descriptor can be read, or has ended. */
bool pw_child_await(int descriptor);

/* Kills it if need be, and waits until it has gone. */
void pw_child_end(GSubprocess *process);
