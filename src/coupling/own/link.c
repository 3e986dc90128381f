#include "coupling/own/link.h"

#include "base/child.h"
#include "base/data.h"
#include "base/error.h"
#include "coupling/own/python.h"
#include "coupling/own/script.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

enum { SCRIPT_END = 3, POLL_MS = 50, FAREWELL_MS = 500 };

/* The module comes by the environment, so that no file is needed. The working folder is left out of
 * the search for modules. */
static const char BOOT[] =
    "import os, sys; sys.path[:] = filter(None, sys.path); "
    "m = sys.modules['pulsewave'] = type(os)('pulsewave'); "
    "exec(compile(os.environb.pop(b'PULSEWAVE_MODULE'), '<pulsewave>', 'exec'), vars(m)); m.main()";

struct PwLink {
    GSubprocess *process;
    pid_t group;
    gint64 seen; /* when it was last known to run, µs. Its number may be reused later */
    int socket;  /* unlike a pipe, it can be written to without the risk of SIGPIPE */
    PwPatience patient;
    void *data;
};

static bool running(PwLink *link) {
    const bool runs = g_subprocess_get_identifier(link->process) != NULL;
    link->seen = runs ? g_get_monotonic_time() : link->seen;
    return runs;
}

static GSubprocess *start(const char *python, int socket, GError **error) {
    g_autoptr(GBytes) module =
        g_resource_lookup_data(pw_data(), "/data/python/pulsewave.py", 0, NULL);
    g_autoptr(GSubprocessLauncher) launcher = pw_child_launcher_new(G_SUBPROCESS_FLAGS_NONE);
    g_subprocess_launcher_setenv(launcher, "PULSEWAVE_MODULE", g_bytes_get_data(module, NULL),
                                 TRUE);
    /* A run is one thread's work. */
    g_subprocess_launcher_setenv(launcher, "OMP_NUM_THREADS", "1", FALSE);
    g_subprocess_launcher_take_stdout_fd(launcher,
                                         fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, SCRIPT_END + 1));
    g_subprocess_launcher_take_fd(launcher, socket, SCRIPT_END);
    return g_subprocess_launcher_spawn(launcher, error, python, "-B", "-c", BOOT, NULL);
}

PwLink *pw_link_open(PwPatience patient, void *data, GError **error) {
    g_autoptr(GBytes) script = pw_script_contents();
    if (script == NULL) {
        g_set_error(error, PW_ERROR, PW_ERROR_INPUT, "No script has been chosen.");
        return NULL;
    }
    const char *python = pw_python_find(error);
    if (python == NULL)
        return NULL;
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        g_set_error(error, PW_ERROR, PW_ERROR_SYSTEM, "Python cannot be started: %s.",
                    g_strerror(errno));
        return NULL;
    }
    GSubprocess *process = start(python, ends[1], error);
    if (process == NULL) {
        close(ends[0]);
        return NULL;
    }
    const char *id = g_subprocess_get_identifier(process);
    const PwLink link = {process,
                         id != NULL ? (pid_t)g_ascii_strtoll(id, NULL, 10) : 0,
                         g_get_monotonic_time(),
                         ends[0],
                         patient,
                         data};
    PwLink *opened = g_memdup2(&link, sizeof link);
    /* A failure shows in the first step. */
    pw_link_send(opened, g_bytes_get_data(script, NULL), g_bytes_get_size(script));
    return opened;
}

/* The script's end of the socket closes only as its process ends. */
static void end(PwLink *link) {
    if (link->socket < 0)
        return;
    shutdown(link->socket, SHUT_WR);
    (void)poll(&(struct pollfd){.fd = link->socket}, 1, running(link) ? FAREWELL_MS : 0);
    if (link->group > 0 && g_get_monotonic_time() - link->seen < 2 * G_TIME_SPAN_SECOND)
        kill(-link->group, SIGKILL);
    pw_child_end(link->process);
    close(link->socket);
    link->socket = -1;
}

void pw_link_close(PwLink *link) {
    if (link == NULL)
        return;
    end(link);
    g_object_unref(link->process);
    g_free(link);
}

/* False if there is no point in going on. */
static bool await(PwLink *link, short event) {
    while (poll(&(struct pollfd){.fd = link->socket, .events = event}, 1, POLL_MS) <= 0)
        if (!running(link) || !link->patient(link->data))
            return false;
    return true;
}

bool pw_link_send(PwLink *link, const void *payload, gsize bytes) {
    const PwMessage header = {PW_MESSAGE_DATA, 0, (gint32)bytes};
    g_autoptr(GByteArray) whole = g_byte_array_sized_new((guint)(sizeof header + bytes));
    g_byte_array_append(whole, (const guint8 *)&header, sizeof header);
    g_byte_array_append(whole, payload, (guint)bytes);
    if (!running(link))
        return false;
    for (gsize done = 0; done < whole->len;) {
        const ssize_t count =
            send(link->socket, whole->data + done, whole->len - done, MSG_NOSIGNAL | MSG_DONTWAIT);
        if (count < 0 && (errno != EAGAIN || !await(link, POLLOUT)))
            return false;
        done += (gsize)MAX(count, 0);
    }
    return true;
}

bool pw_link_receive(PwLink *link, void *buffer, gsize bytes) {
    for (gsize done = 0; done < bytes;) {
        const ssize_t count = recv(link->socket, (char *)buffer + done, bytes - done, MSG_DONTWAIT);
        if (count == 0 || (count < 0 && (errno != EAGAIN || !await(link, POLLIN))))
            return false;
        done += (gsize)MAX(count, 0);
    }
    return true;
}

char *pw_link_fate(PwLink *link) {
    end(link);
    if (!g_subprocess_get_if_signaled(link->process))
        return g_strdup_printf("ended with status %d", g_subprocess_get_exit_status(link->process));
    const int number = g_subprocess_get_term_sig(link->process);
    return g_strdup_printf("was ended by signal %d (%s)", number, g_strsignal(number));
}
