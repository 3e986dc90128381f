#include "base/child.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

static void bind_to_parent(G_GNUC_UNUSED void *data) {
    (void)setpgid(0, 0);
#ifdef __linux__
    (void)prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

GSubprocessLauncher *pw_child_launcher_new(GSubprocessFlags flags) {
    GSubprocessLauncher *launcher = g_subprocess_launcher_new(flags);
    g_subprocess_launcher_set_child_setup(launcher, bind_to_parent, NULL, NULL);
    return launcher;
}

bool pw_child_await(int descriptor) {
    return poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, 50) > 0;
}

void pw_child_end(GSubprocess *process) {
    g_subprocess_force_exit(process);
    g_subprocess_wait(process, NULL, NULL);
}
