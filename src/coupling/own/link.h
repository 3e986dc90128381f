/* A script's process, and the messages that pass between it and its run. The other end is
 * data/python/pulsewave.py.
 *
 * A message is a PwMessage and its payload, in the machine's own byte order. The script is first
 * sent pw_script_contents(). In each step it is sent α, Δt, t and the tolerance, and then the
 * vectors z, radial, wⁿ, u_Σⁿ and fⁿ. It asks for solves, each of which is answered with a vector,
 * and ends with a text. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    PW_MESSAGE_DATA,       /* all that is sent to the script */
    PW_MESSAGE_FLUID,      /* w */
    PW_MESSAGE_WALL,       /* the load */
    PW_MESSAGE_ROBIN,      /* w, the load and the factor */
    PW_MESSAGE_DONE,       /* the last line that it has printed */
    PW_MESSAGE_FAILED,     /* what went wrong in a step */
    PW_MESSAGE_NOT_LOADED, /* what went wrong before the first */
} PwMessageKind;

typedef struct {
    gint32 kind;
    gint32 line; /* of the script, or 0 */
    gint32 bytes;
} PwMessage;

typedef struct PwLink PwLink;

/* Asked often while the script is waited for. False gives up. */
typedef bool (*PwPatience)(void *data);

/* Starts the chosen script, whose standard output joins our standard error. The process ends with
 * the calling thread at the latest. An error is a sentence for the user. */
PwLink *pw_link_open(PwPatience patient, void *data, GError **error);

/* Gives a script that is between steps a moment to close its files. Then it is killed, with
 * whatever it has started. */
void pw_link_close(PwLink *link);

/* These are false if patience has run out, or the script has gone. */
bool pw_link_send(PwLink *link, const void *payload, gsize bytes);
bool pw_link_receive(PwLink *link, void *buffer, gsize bytes);

/* Ends the process, and says how it ended: "was ended by signal 11 (Segmentation fault)". */
char *pw_link_fate(PwLink *link);
