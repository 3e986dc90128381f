/* Other programs that this one starts, and that must not outlive it. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* On Linux its children are killed when the thread that started them ends, however it ends. */
GSubprocessLauncher *pw_child_launcher_new(GSubprocessFlags flags);

/* Waits a twentieth of a second at most, so that the caller can ask whether to go on waiting. True
 * if the descriptor can be read, or has ended. */
bool pw_child_await(int descriptor);

/* Kills it if need be, and waits until it has gone. */
void pw_child_end(GSubprocess *process);
