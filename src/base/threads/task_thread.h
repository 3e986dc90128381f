/* A thread that does one task at a time, of which the newest wins. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct PwTaskThread PwTaskThread;

/* Turns a request into an answer, which may be NULL. It should end early once the atomic `cancel`
 * is raised. */
typedef void *(*PwTaskFunction)(const void *request, const gint *cancel);

PwTaskThread *pw_task_thread_new(const char *name, PwTaskFunction run, GDestroyNotify free_request,
                                 GDestroyNotify free_answer);

/* Does not wait for the task. */
void pw_task_thread_free(PwTaskThread *self);

/* Takes the request, and drops any earlier one with its answer. NULL asks for nothing. */
void pw_task_thread_request(PwTaskThread *self, void *request);

/* True once for each request that was the newest when it ended. The answer is then the caller's. */
bool pw_task_thread_take(PwTaskThread *self, void **answer);

/* Whether an answer is waiting or on its way. */
bool pw_task_thread_busy(PwTaskThread *self);
