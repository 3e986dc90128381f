#include "base/interrupt.h"

#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>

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

bool pw_interrupt_ignored(int number) {
    struct sigaction now;
    return sigaction(number, NULL, &now) == 0 && now.sa_handler == SIG_IGN;
}

void pw_interrupt_catch(int number) {
    if (!pw_interrupt_ignored(number))
        (void)sigaction(number, &(struct sigaction){.sa_handler = receive, .sa_flags = SA_RESTART},
                        NULL);
}

void pw_interrupt_catch_usual(void) {
    pw_interrupt_catch(SIGHUP);
    pw_interrupt_catch(SIGINT);
    pw_interrupt_catch(SIGTERM);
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
