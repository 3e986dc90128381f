/* Signals that end the program, put off while that would leave a file half written. */
#pragma once

#include <stdbool.h>

/* As under nohup, or in a script's background job. Such a signal is left ignored. */
bool pw_interrupt_ignored(int number);

/* From now on this signal waits for the last hold to be released, and then does what it would have
 * done. */
void pw_interrupt_catch(int number);

/* The same for SIGHUP, SIGINT and SIGTERM. */
void pw_interrupt_catch_usual(void);

/* Holds nest, and any thread may take one. */
void pw_interrupt_hold(void);
void pw_interrupt_release(void);

/* Whether a signal is waiting. */
bool pw_interrupted(void);
