/* Assertions, cases and files for every test. */
#pragma once

#include "base/error.h"
#include "case/parameters.h"
#include "case/validation.h"
#include "case/warnings.h"
#include "sim/simulation.h"
#include "study/batch.h"

#include <math.h>
#include <string.h>

/* Starts GLib's test framework and makes the scratch folder, which goes when the program does. */
void test_init(int *argc, char ***argv);
/* Registers a test under the name of its function. */
#define TEST(function) test_add(#function, function)
/* For thousands of steps through code that other tests cover: the sanitizers leave it out. */
#ifdef TEST_SANITIZED
#define LONG_TEST(function) (void)(function)
#else
#define LONG_TEST(function) TEST(function)
#endif
void test_add(const char *name, GTestFunc function);

/* NaN fails all of these. */
#define assert_between(value, low, high)                                                           \
    check_between(value, low, high, #value, __FILE__ ":" G_STRINGIFY(__LINE__))
#define assert_near(value, expected, tolerance)                                                    \
    assert_between(value, (expected) - (tolerance), (expected) + (tolerance))
#define assert_relative(value, expected, share)                                                    \
    assert_near(value, expected, (share)*fabs((double)(expected)))
#define assert_contains(text, part) check_contains(text, part, __FILE__ ":" G_STRINGIFY(__LINE__))
#define assert_outcome(verdict, key) g_assert_cmpstr(pw_outcome_key((verdict).outcome), ==, key)
void check_between(double value, double low, double high, const char *what, const char *where);
void check_contains(const char *text, const char *part, const char *where);

/* A case after assignments such as "time.step=1e-4 model=linear"; test_case() starts from the
 * defaults. */
G_GNUC_PRINTF(2, 3) PwCase test_case_from(PwCase base, const char *assignments, ...);
#define test_case(...) test_case_from(pw_case_defaults(), __VA_ARGS__)
PwCase test_builtin(const char *name);
/* Makes one of data/schemes, such as "aitken", the script that the scheme "own" runs. */
void test_choose_example(const char *name);
PwLimits test_limits(const PwCase *c);
PwRun test_run(const PwCase *c, bool keep_history);

/* Takes steps that must all succeed. */
void test_advance(PwSimulation *sim, int steps);
/* max |a − b| over max |b|, or 0 if they are equal. */
double test_distance(int n, const double *a, const double *b);
/* The largest such distance among the pressure, the velocity and the displacement. */
double test_fields_distance(const PwFields *a, const PwFields *b);

/* Every section of the state, bit for bit. */
void assert_same_state(const PwSimulation *sim, const PwState *expected);

double test_log_uniform(GRand *random, double low, double high);

/* Paths in tests/ and in the scratch folder. They last as long as the program. */
const char *test_data(const char *name);
G_GNUC_PRINTF(1, 2) const char *test_scratch(const char *format, ...);
char *test_read(const char *path);
/* Returns the path. */
const char *test_write(const char *path, const char *text);
/* The names in a folder, hidden ones too, sorted and joined by spaces. */
char *test_listing(const char *folder);
