/* Tables in the forms that people have. Most hold one beat: 2, 8.5 and 2 ml/s at 0, 0.25 and 1 s.
 */
#include "io/waveform/cycle.h"
#include "support/check.h"

static PwSampleSet *decode(const char *text, GError **error) {
    g_autofree char *printable = g_strescape(text, NULL);
    g_test_message("%s", printable);
    return pw_samples_decode((const guint8 *)text, strlen(text), "w", error);
}

static PwCycle *read_cycle(const char *text, PwCycleOptions options) {
    g_autoptr(GError) error = NULL;
    g_autoptr(PwSampleSet) samples = decode(text, &error);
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
        "3\n0 2\n0.25 8.5\n1 2\n",
        "0:00.000,2\n0:00.250,8.5\n0:01.000,2\n",
        "Clock;Q\n13:59:59,75;2\n14:00:00,00;8,5\n14:00:00,75;2\n",
        "( (0 2) (0.25 8.5) (1 2) )",
        "/* (c) */\ntable\n3\n(\n // t (s)\n(0 2)\n(0.25 /* ) */ 8.5) // (1)\n(1\n 2)\n);\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++)
        assert_the_beat(texts[k], "ml/s");
    gsize length = 0;
    g_autofree char *wide = g_convert("\ufefft\tQ (cm³/s)\r\n0\t2\r\n1\t3\r\n", -1, "UTF-16LE",
                                      "UTF-8", NULL, &length, NULL);
    g_autoptr(PwSampleSet) samples = pw_samples_decode((const guint8 *)wide, length, "w", NULL);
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
        "t,Q (mm3/s)\n0,\"2,000\"\n0.25,\"8,500\"\n1,\"2,000\"\n",
        "t;Q (mm3/s)\n0;2.000\n0,25;8.500\n1;2.000\n",
        "time_us,flow_ml_s\n0,2\n\"250,000.0\",8.5\n\"1,000,000\",2\n",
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
                 {"m/s", 100},
                 {"m s-1", 100},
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
                {"# in ml/s\nt,v (mph)\n0,4\n0.5,9\n", PW_NEEDS_UNIT},
                {"t,Q (ml/s),p (kPa)\n0,4,11\n0.5,9,16\n", PW_NEEDS_COLUMN},
                {"t,Q (ml/s)\n0,4\n500,9\n", PW_NEEDS_TIME_UNIT},
                {"t (days),Q (ml/s)\n0,4\n0.01,9\n", PW_NEEDS_TIME_UNIT},
                {"Q (ml/s)\n4.5\n9\n", PW_NEEDS_PERIOD},
                {"A,Q,\n7,4,0\n7,9,1\n6,5,2\n", PW_NEEDS_COLUMN | PW_NEEDS_UNIT | PW_NEEDS_TIMES},
                {"when,V,Q (ml/s)\n2024-01-05T10:00:00.1,1,4\n2024-01-05T10:00:00.2,2,9\n",
                 PW_NEEDS_COLUMN | PW_NEEDS_TIMES},
                {"time_days,Q (ml/s)\n0,4\n0.01,9\n", PW_NEEDS_TIME_UNIT},
                {"time,Q\nticks,gal/h\n0,4\n0.5,9\n", PW_NEEDS_UNIT | PW_NEEDS_TIME_UNIT},
                {"t,Pressure (PA)\n0,10\n0.5,25\n", PW_NEEDS_UNIT},
                {"T,FLOW (PA)\n0,80\n0.5,120\n", PW_NEEDS_UNIT},
                {",Q,v\n0,4,1\n1,9,2\n2,5,1\n", PW_NEEDS_COLUMN | PW_NEEDS_UNIT | PW_NEEDS_PERIOD}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(PwSampleSet) samples = decode(rows[k].text, NULL);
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
        {"0\t950\n1\t1,200\n2\t950\n", "w:2: in column 2, \"1,200\" could hold thousands"},
        {"0;950\n1;1,200\n2;950\n", "w:2: in column 2, \"1,200\" could hold thousands"},
        {"0,\"12,500\"\n1,\"25,000\"\n", "w:1: in column 2, \"12,500\" could hold thousands"},
        {"0,2.5\n0.5,\"8,5\"\n1,2.5\n", "w:2: in column 2, \"8,5\" has another decimal mark"},
        {"(\n(0 1)\n(0.5 x)\n(1 1)\n)", "w:3: in column 2"},
        {"((0 1) (0.5 2) (1 1)", "closing bracket"},
        {"a ((0 1) (1 2));\nb ((0 3) (1 4));", "several tables"},
        {"{\"t\": [0, 1],\n\"q\": [2, 3]}", "it is JSON"},
        {"[\n[0, 1],\n[0.5, 2],\n[1, 1]\n]", "it is JSON"},
        {"PK\3\4 0 1", "workbook"},
        {"\xd0\xcf\x11\xe0\xa1\xb1", "workbook"},
        {"0 0 4\n1 0.5 8\n2 0.4 5\n3 1 4\n", "w:3: the times in column 2"},
        {"t,Q\n0,1\n", "only one row"},
        {"", "no rows"}};
    for (gsize k = 0; k < G_N_ELEMENTS(rows); k++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(PwSampleSet) samples = decode(rows[k][0], &error);
        PwCycleOptions options = {.unit = pw_file_unit("ml/s")};
        if (samples != NULL) {
            g_assert_false(pw_cycle_complete(samples, &options) & PW_NEEDS_COLUMN);
            g_assert_null(pw_cycle_new(samples, &options, &error));
        }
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
    g_autoptr(PwSampleSet) swinging = decode("0 0\n0.1 -3\n0.3 3\n0.4 0\n", NULL);
    g_assert_null(
        pw_cycle_new(swinging, &(PwCycleOptions){.column = 2, .unit = flow, .mean = 1}, NULL));
}

static void minutes_and_capitals_are_understood(void) {
    static const char *const texts[] = {
        "time_min,PRESSURE (PA)\n0,3\n0.01,5\n", "TimeMin,p [Pa]\n0,3\n0.01,5\n",
        "time,p\nminutes,Pa\n0,3\n0.01,5\n", "TIME,P\nMIN,PA\n0,3\n0.01,5\n",
        "# time in minutes, pressure in Pa\n0 3\n0.01 5\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(PwCycle) cycle = read_cycle(texts[k], (PwCycleOptions){0});
        g_assert_true(cycle->period == 0.6 && cycle->peak == 50);
    }
    g_autoptr(PwSampleSet) samples = decode("Time,ICA,Left\nsec,L/h,cmH2O\n0,1,2\n1,3,4\n", NULL);
    g_assert_cmpstr(samples->columns[1].name, ==, "ICA");
    g_assert_true(samples->columns[1].foreign_unit);
}

static void signal_takes_the_nearest_times_on_its_left(void) {
    static const char *const texts[] = {
        "Time (s),Q (ml/s),Time (s),P (mmHg)\n0,4,0,80\n0.3,9,0.2,120\n0.6,5,0.8,80\n0.9,4,,\n",
        "Time (s),Q (ml/s),Time (ms),P\n0,4,0,80\n0.9,4,200,120\n,,800,80\n",
        "Flow,,Pressure,\nX,Y,X,Y\n0,4,0,80\n0.3,9,0.2,120\n0.9,4,0.8,80\n",
        "t,Q,X2,P\n0,4,0,80\n0.2,9,7,120\n0.8,4,3,80\n",
        "Time,T,Q_min,P\n0,37,1,80\n0.2,36,2,120\n0.8,35,1,80\n",
        "0 4 0 80\n0.3 9 0.2 120\n0.9 4 0.8 80\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(PwCycle) cycle =
            read_cycle(texts[k], (PwCycleOptions){.column = 4, .unit = pw_file_unit("mmHg")});
        g_assert_true(cycle->count == 3 && cycle->times[1] == 0.2 && cycle->period == 0.8);
    }
}

static void one_beat_is_cut_from_sorted_rows(void) {
    static const char text[] = "t (ms),Q (ml/s)\n0,NaN\n1000,0\n2000,8\n1500,10\n3000,0\n4000,7\n";
    PwCycleOptions options = {.sort = true, .from = &(double){1.1}, .to = &(double){2.75}};
    g_autoptr(PwCycle) cycle = read_cycle(text, options);
    g_assert_cmpmem(cycle->times, (gsize)cycle->count * sizeof(double),
                    ((double[]){0, 0.4, 0.9, 1.65}), 4 * sizeof(double));
    assert_near(cycle->values[0], 2, 1e-13);
    assert_near(cycle->values[3], 2, 1e-13);
    g_autoptr(PwSampleSet) samples = decode(text, NULL);
    g_autoptr(GError) error = NULL;
    options.to = &(double){4.5};
    pw_cycle_complete(samples, &options);
    g_assert_null(pw_cycle_new(samples, &options, &error));
    assert_contains(error->message, "run from 0 to 4 s");
}

static void velocity_is_a_mean_over_the_section(void) {
    static const char text[] = "t,Velocity (cm/s)\n0,10\n0.5,30\n1,10\n";
    g_autoptr(PwCycle) cycle = read_cycle(text, (PwCycleOptions){.area = 0.25});
    g_assert_true(cycle->mean == 5 && cycle->warnings->len == 0);
    static const char *const mistaken[] = {text, "t,Velocity\n0,1\n1,1\n", "t,Q (L/h)\n0,1\n1,1\n"};
    for (gsize k = 0; k < G_N_ELEMENTS(mistaken); k++) {
        g_autoptr(PwCycle) flow =
            read_cycle(mistaken[k], (PwCycleOptions){.unit = pw_file_unit("ml/s")});
        g_assert_cmpuint(flow->warnings->len, ==, 1);
        assert_contains(flow->warnings->pdata[0], "ml/s");
    }
}

static void limit_on_rows_is_the_stated_one(void) {
    g_autoptr(GString) text = g_string_new(NULL);
    for (int k = 0; k < PW_MAX_SAMPLES; k++)
        g_string_append_printf(text, "%d 1\n", k);
    g_autoptr(PwSampleSet) samples =
        pw_samples_decode((const guint8 *)text->str, text->len, "w", NULL);
    g_assert_cmpuint(samples->rows->len, ==, 150000);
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
    TEST(minutes_and_capitals_are_understood);
    TEST(signal_takes_the_nearest_times_on_its_left);
    TEST(one_beat_is_cut_from_sorted_rows);
    TEST(velocity_is_a_mean_over_the_section);
    TEST(limit_on_rows_is_the_stated_one);
    return g_test_run();
}
