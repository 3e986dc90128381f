#include "base/interrupt.h"

#include <glib.h>
#include <signal.h>
#include <stdatomic.h>

static atomic_int holds, waiting;

static void deliver(int number) {
    (void)signal(number, SIG_DFL);
    (void)raise(number);
}

static void receive(int number) {
    waiting = number;
    if (holds == 0)
        deliver(number);
}

void pw_interrupt_catch(int number) {
    (void)sigaction(number, &(struct sigaction){.sa_handler = receive, .sa_flags = SA_RESTART},
                    NULL);
}

void pw_interrupt_catch_usual(void) {
    static const int usual[] = {SIGHUP, SIGINT, SIGTERM};
    for (gsize k = 0; k < G_N_ELEMENTS(usual); k++) {
        struct sigaction now;
        if (sigaction(usual[k], NULL, &now) == 0 && now.sa_handler != SIG_IGN)
            pw_interrupt_catch(usual[k]);
    }
}

void pw_interrupt_hold(void) {
    holds++;
}

void pw_interrupt_release(void) {
    if (--holds == 0 && waiting != 0)
        deliver(waiting);
}

bool pw_interrupted(void) {
    return waiting != 0;
}
