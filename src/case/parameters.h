/* The one table of parameters. The reader, the writer, --set, validation and the parameter panel
 * all run from it. */
#pragma once

#include "case/case.h"

typedef enum {
    PW_KIND_REAL,
    PW_KIND_INTEGER,
    PW_KIND_CHOICE, /* an enum, named by `choices` */
    PW_KIND_SWITCH,
    PW_KIND_TEXT,
    PW_KIND_TABLE, /* a PwTable, whose numbers each lie from `min` to `max` */
} PwKind;

/* What a change does to a running simulation. */
typedef enum {
    PW_AFFECTS_VIEW = 1 << 0,     /* nothing */
    PW_AFFECTS_RUN = 1 << 1,      /* where it is probed, or when it ends */
    PW_AFFECTS_COUPLING = 1 << 2, /* how a step is solved */
    PW_AFFECTS_LOAD = 1 << 3,     /* the right-hand side or the convection, but not the limits */
    PW_AFFECTS_MATRIX = 1 << 4,   /* the matrices, and so the limits on α */
    PW_AFFECTS_MESH = 1 << 5,     /* the unknowns: it has to start over */
} PwAffects;

enum {
    PW_AFFECTS_LIMITS = PW_AFFECTS_MATRIX | PW_AFFECTS_MESH,
    PW_AFFECTS_SOLUTION = PW_AFFECTS_COUPLING | PW_AFFECTS_LOAD | PW_AFFECTS_LIMITS,
};

typedef struct {
    const char *key; /* group.name, or a bare name */
    unsigned offset; /* in PwCase */
    PwAffects affects;
    const char *preset; /* the default, as --set would take it; NULL if it is derived */
    const char *label;
    const char *help;
    PwKind kind;
    const char *unit; /* NULL if it has none, or if pw_parameter_unit() finds it from the case */
    double min, max;  /* inclusive */
    const char *const *choices;
} PwParameter;

/* Ends with a NULL key. The keys of a group stand together. */
extern const PwParameter pw_parameters[];

/* The length of the group's name at the start of the key; 0 if it is in no group. */
int pw_parameter_group_length(const PwParameter *p);

/* Whether it is the table's first, or in another group than the one before it. */
bool pw_parameter_opens_group(const PwParameter *p);

/* Ignores letter case. The error for an unknown key suggests the nearest one. */
const PwParameter *pw_parameter_find(const char *key, GError **error);

/* The value as a number: a choice's index, a switch's 0 or 1, a table's length. Not for text. */
double pw_parameter_get(const PwParameter *p, const PwCase *c);

/* These two refuse a value that is not allowed, and leave the case as it was. */
bool pw_parameter_set(const PwParameter *p, PwCase *c, double value, GError **error);
bool pw_parameter_parse(const PwParameter *p, PwCase *c, const char *text, GError **error);

/* The value as pw_parameter_parse() takes it, without loss. */
char *pw_parameter_format(const PwParameter *p, const PwCase *c);

/* For PW_KIND_TABLE. As text a table is "[0, 0.5, 1]", and the brackets may be left out. Parsing
 * and formatting, above, pass a table on to the last two. */
const PwTable *pw_parameter_table(const PwParameter *p, const PwCase *c);
bool pw_parameter_set_table(const PwParameter *p, PwCase *c, int count, const double *values,
                            GError **error);
bool pw_parameter_parse_table(const PwParameter *p, PwCase *c, const char *text, GError **error);
char *pw_parameter_format_table(const PwParameter *p, const PwCase *c);

/* Its unit in this case, or NULL. The inlet's follows its quantity, and a flow rate's the geometry.
 */
const char *pw_parameter_unit(const PwParameter *p, const PwCase *c);

/* Sets the error "key = value: problem; allowed is …" and returns false. */
bool pw_parameter_refuse(const PwParameter *p, const char *value, const char *problem,
                         GError **error);

bool pw_parameter_equal(const PwParameter *p, const PwCase *a, const PwCase *b);

/* Every parameter at its preset. */
PwCase pw_case_defaults(void);

/* Applies "key=value". */
bool pw_case_assign(PwCase *c, const char *assignment, GError **error);

/* The union of what the differing parameters affect; 0 if the cases are the same. */
unsigned pw_case_compare(const PwCase *a, const PwCase *b);
