/* Tables in the forms that people have. Most hold one beat: 2, 8.5 and 2 ml/s at 0, 0.25 and 1 s.
 */
#include "io/waveform/cycle.h"
#include "support/check.h"

static PwSamples *decode(const char *text, GError **error) {
    g_autofree char *printable = g_strescape(text, NULL);
    g_test_message("%s", printable);
    g_autoptr(PwSamples) samples =
        pw_samples_decode((const guint8 *)text, strlen(text), "w", error);
    return samples != NULL && pw_cycle_check(samples, error) ? g_steal_pointer(&samples) : NULL;
}

static PwCycle *read_cycle(const char *text, PwCycleOptions options) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PwSamples) samples = decode(text, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(pw_cycle_complete(samples, &options), ==, 0);
    PwCycle *cycle = pw_cycle_new(samples, &options, &error);
    g_assert_no_error(error);
    return cycle;
}

static void assert_the_beat(const char *text, const char *unit) {
    g_autoptr(PwCycle) cycle =
        read_cycle(text, (PwCycleOptions){.unit = unit != NULL ? pw_file_unit(unit) : NULL});
    g_assert_cmpint(cycle->count, ==, 3);
    g_assert_cmpfloat(cycle->times[1] - cycle->times[0], ==, 0.25);
    g_assert_cmpfloat(cycle->period, ==, 1);
    g_assert_cmpfloat(cycle->mean, ==, 5.25);
    g_assert_cmpfloat(cycle->peak, ==, 8.5);
    g_assert_cmpuint(cycle->warnings->len, ==, 0);
}

static void layouts_give_the_same_beat(void) {
    static const char *const texts[] = {
        "0 2\n0.25 8.5\n1 2",
        "  0.\t 2.\r  .25   8.5 \r1\t\t2\r",
        "0, 2,\r\n,,\r\n\r\n0.25, 8.5,\r\n1, 2,\r\n\x1a",
        "0;2\n0,25;8,5\n1;2\n",
        "0,0 2,0\n0,25 8,5\n1,0 2,0\n",
        "0,0\t2,0\n0,25\t8,5\n1,0\t2,0\n",
        "\"0\",\"2\"\n\"0,25\",\"8,5\"\n\"1\",\"2\"\n",
        "0.0D+00 2.0d0\n2.5D-01 +0.085+002\n1.0D+00 20E-1\n",
        "% by a script\n0 2 # foot\n// peak\n0.25 8.5\n! end\n1 2\n",
        "Subject 12, scan 3 of 2024\nD\351bit moyen\n\nt,Q\n0,2\n0.25,8.5\n1,2\n",
        "sep=;\nHeart rate;60\nt;Q\n10;2\n10,25;8,5\n11;2\n",
        ",0,1\n0,0,2\n1,0.25,8.5\n2,1,2\n",
        "1 0 2\n2 0.25 8.5\n3 1 2\n",
        "\"t\" \"Q\"\n\"1\" 0 2\n\"2\" 0.25 8.5\n\"3\" 1 2\n",
        "Q|time|note\n2|0|\n8.5|0.25|the peak\n2|1|\n",
        "3 16\n0 -2\n0.25 −8.5\n1 -2\n",
        "Flow data\n0 2\n0.25 8.5\n1 2\n",
        "# against time\n0 2\n0.25 8.5\n1 2\n",
        "3\n0 2\n0.25 8.5\n1 2\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_the_beat(texts[k], "ml/s");
    gsize length = 0;
    g_autofree char *wide = g_convert("\ufefft\tQ (cm³/s)\r\n0\t2\r\n1\t3\r\n", -1, "UTF-16LE",
                                      "UTF-8", NULL, &length, NULL);
    g_autoptr(PwSamples) samples = pw_samples_decode((const guint8 *)wide, length, "w", NULL);
    g_assert_true(samples->columns[1].unit == pw_file_unit("ml/s"));
}

static void stated_units_are_taken(void) {
    static const char *const texts[] = {
        "Time (ms),Flow [mL/min]\n0,120\n250,510\n1000,120\n",
        "t_ms;flow_l_min\n0;0,12\n250;0,51\n1000;0,12\n",
        "t/s  Q/m3/s\n0 2e-6\n0.25 8.5e-6\n1 2e-6\n",
        "Trigger time (msec) Flow rate (ml s-1)\n0 2\n250 8.5\n1000 2\n",
        "time,flow\nms,mm³/s\n0,\"2,000.0\"\n250,\"8,500.0\"\n1000,\"2,000.0\"\n",
        "#\n# time\tflow\n# (s)\t(mm^3/sec)\n#\n0\t-2000\n0.25\t-8500\n1\t-2000\n",
        "# time in ms, flow in cc/min, at a pressure of 90 mmHg\n0 120\n250 510\n1000 120\n",
        "# units: ml/s\n# period (ms): 1000\n0 2\n0.25 8.5\n1 2\n",
        "t,Probe 10 (ml/s)\n0,2\n0.25,8.5\n1,2\n",
        "t (s),v (cm/s),Q (ml/s)\n0,7,2\n0.25,30,8.5\n1,7,2\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_the_beat(texts[k], NULL);
    static const struct {
        const char *text;
        double cgs;
    } units[] = {{"mm Hg", 1333.22387415},
                 {"KPA", 1e4},
                 {"N/m²", 10},
                 {"dynes/cm^2", 1},
                 {"L·min⁻¹", 1000.0 / 60},
                 {"m**3/s", 1e6},
                 {"µl/s", 1e-3},
                 {"millilitres per second", 1},
                 {"milliseconds", 1e-3},
                 {"m/s", 0},
                 {"m s-1", 0},
                 {"mPa", 0},
                 {"ml", 0},
                 {"", 0}};
    for (gsize k = 0; k < G_N_ELEMENTS(units); k++) {
        const PwFileUnit *unit = pw_file_unit(units[k].text);
        g_assert_cmpfloat(unit != NULL ? unit->cgs : 0, ==, units[k].cgs);
    }
}

static void nothing_is_guessed(void) {
    static const struct {
        const char *text;
        unsigned needs;
    } rows[] = {{"0 4e-6\n0.5 9e-6\n", PW_NEEDS_UNIT},
                {"t,Qmls\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"t,Pa\n0,80\n0.5,120\n", PW_NEEDS_UNIT},
                {"t,Flow (PA)\n0,80\n0.5,120\n", PW_NEEDS_UNIT},
                {"t,Q (1e-6 m3/s)\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"t,Q x1000 (ml/s)\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"t,Q ml/min/kg\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"# pressure in mm Hg\n0 80\n1 90\n", 0},
                {"# mean 90 mmHg\n0 4\n0.5 9\n", PW_NEEDS_UNIT},
                {"# converted from ml/min to ml/s\n0 4\n0.5 9\n", PW_NEEDS_UNIT},
                {"# in ml/s\nt,v (cm/s)\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"t,Q (ml/s),p (kPa)\n0,4,11\n0.5,9,16\n", PW_NEEDS_COLUMN},
                {"t,Q (ml/s)\n0,4\n500,9\n", PW_NEEDS_TIME_UNIT},
                {"t (min),Q (ml/s)\n0,4\n0.01,9\n", PW_NEEDS_TIME_UNIT},
                {"Q (ml/s)\n4.5\n9\n", PW_NEEDS_PERIOD},
                {"A,Q,\n7,4,0\n7,9,1\n6,5,2\n", PW_NEEDS_COLUMN | PW_NEEDS_UNIT | PW_NEEDS_PERIOD},
                {",Q,v\n0,4,1\n1,9,2\n2,5,1\n", PW_NEEDS_COLUMN | PW_NEEDS_UNIT | PW_NEEDS_PERIOD}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(PwSamples) samples = decode(rows[k].text, NULL);
        g_assert_nonnull(samples);
        g_assert_cmpuint(pw_cycle_complete(samples, &(PwCycleOptions){0}), ==, rows[k].needs);
    }
}

static void faults_are_refused_with_their_line(void) {
    static const char *const rows[][2] = {
        {"# c\n1 0\n-0.03 0.3\n-0.1 0.1\n", "w:3: the times in column 1 do not rise"},
        {"0,1\n0.5,2\n\n0.5,3\n", "w:4: the times"},
        {"t,Q\nO.0,1\n0.5,2\n1,1\n", "w:2: in column 1, \"O.0\" is not"},
        {"t,Q\n#DIV/0!,1\n0.5,2\n1,1\n", "w:2: in column 1, \"#DIV/0!\""},
        {"0 NaN\n0.5 2\n1 1\n", "w:1: in column 2, \"NaN\""},
        {"0 1\n0.5 1e999\n1 1\n", "w:2: in column 2"},
        {"0,1\n0.5,\n1,1\n", "w:2: in column 2, the cell is empty"},
        {"0;1.5\n0.5;1,234\n1;1.5\n", "w:2: in column 2, \"1,234\" has another decimal mark"},
        {"0,1\n0,5,2\n1,1\n2,1\n", "w:2: \"0,5,2\" has 3 cells"},
        {"0 1\n0.5 2\n1 1\n1.5", "w:4: \"1.5\" has 1 cell,"},
        {"0,1\n0.5,2\n1,1\nMean,1.5\n", "w:4: in column 1"},
        {"time,Q\n0 s,1\n0.5 s,2\n", "w:2: in column 1"},
        {"0,1 ml/s\n0.5,2 ml/s\n", "w:1: in column 2"},
        {"9 16\n0 1\n0.5 2\n1 1\n", "w:2: the times"},
        {"0\t950\n0.5\t1,200\n1\t950\n", "w:2: in column 2, \",\" could mark thousands"},
        {"0 0 4\n1 0.5 8\n2 0.4 5\n3 1 4\n", "w:3: the times in column 2"},
        {"t,Q\n0,1\n", "only one row"},
        {"", "no rows"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(decode(rows[k][0], &error));
        g_assert_error(error, PW_ERROR, PW_ERROR_INPUT);
        assert_contains(error->message, rows[k][1]);
    }
}

static void frames_share_the_period_and_close_the_cycle(void) {
    static const char *const texts[] = {"1 2\n2 8\n3 5\n4 1\n", "2\n8\n5\n1\n",
                                        "Phase,Q\n0,2\n25,8\n50,5\n75,1\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(PwCycle) cycle =
            read_cycle(texts[k], (PwCycleOptions){.unit = pw_file_unit("ml/s"), .period = 0.8});
        g_assert_cmpmem(cycle->times, 5 * sizeof(double), ((double[]){0, 0.2, 0.4, 0.6, 0.8}),
                        5 * sizeof(double));
        g_assert_true(cycle->count == 5 && cycle->values[4] == 2);
        assert_near(cycle->mean, 4, 1e-14);
    }
}

static void sign_mean_and_period_follow_the_options(void) {
    static const char text[] = "0 -1\n0.5 -3\n2 -1.1\n";
    const PwFileUnit *flow = pw_file_unit("l/min");
    g_autoptr(PwCycle) flipped =
        read_cycle(text, (PwCycleOptions){.unit = flow, .mean = 0.6, .period = 1});
    assert_near(flipped->mean, 10, 1e-13);
    g_assert_cmpfloat(flipped->times[1], ==, 0.25);
    assert_contains(flipped->notes->pdata[1], "flipped");
    assert_contains(flipped->warnings->pdata[0], "jumps by 5%");
    g_autoptr(PwCycle) kept = read_cycle(text, (PwCycleOptions){.unit = flow, .keep_sign = true});
    g_assert_cmpfloat(kept->peak, ==, -50);
    g_autoptr(PwCycle) suction = read_cycle(text, (PwCycleOptions){.unit = pw_file_unit("Pa")});
    g_assert_cmpfloat(suction->peak, ==, -30);
    g_autoptr(PwSamples) swinging = decode("0 0\n0.1 -3\n0.3 3\n0.4 0\n", NULL);
    g_assert_null(
        pw_cycle_new(swinging, &(PwCycleOptions){.column = 2, .unit = flow, .mean = 1}, NULL));
}

static void limit_on_rows_is_the_stated_one(void) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int k = 0; k < PW_MAX_SAMPLES; k++)
        g_string_append_printf(text, "%d 1\n", k);
    g_autoptr(PwSamples) samples =
        pw_samples_decode((const guint8 *)text->str, text->len, "w", NULL);
    g_assert_cmpuint(samples->lines->len, ==, 150000);
    G_STATIC_ASSERT((int)PW_MAX_SAMPLES < (int)PW_MAX_TABLE_ROWS); /* frames gain a row */
    g_string_append(text, "1e6 1\n");
    g_autoptr(GError) error = NULL;
    g_assert_null(pw_samples_decode((const guint8 *)text->str, text->len, "w", &error));
    assert_contains(error->message, "limit is 150000");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(layouts_give_the_same_beat);
    TEST(stated_units_are_taken);
    TEST(nothing_is_guessed);
    TEST(faults_are_refused_with_their_line);
    TEST(frames_share_the_period_and_close_the_cycle);
    TEST(sign_mean_and_period_follow_the_options);
    TEST(limit_on_rows_is_the_stated_one);
    return g_test_run();
}
