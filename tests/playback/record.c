/* The record has a true row for each run, and no more rows than that. */
#include "playback/player.h"
#include "support/check.h"

#define PLAY_UNTIL(player, condition)                                                              \
    while (!(condition))                                                                           \
    tick(player)

static void tick(PwPlayer *player) {
    pw_player_tick(player, 0.02);
    pw_player_take_changes(player);
    g_usleep(100);
}

static PwPlayer *player_of(const char *assignments) {
    const PwCase c = test_case_from(test_builtin("demo"), "view.speed=10 %s", assignments);
    return pw_player_new(&c);
}

static void change(PwPlayer *player, bool carried_on, const char *assignments) {
    const PwCase c = test_case_from(player->view_state->settings, "%s", assignments);
    pw_record_note_edit(&player->view_state->record, carried_on);
    pw_player_configure(player, &c);
}

static void rows_hold_their_own_runs_figures(void) {
    g_autoptr(PwPlayer) player = player_of("mesh.axial=10");
    const PwRunRecord *record = &player->view_state->record;
    PLAY_UNTIL(player, record->numbered == 1 && pw_record_row(record, 1)->predicted);
    change(player, false, "coupling.scheme=lc coupling.alpha=0.03 wall.density=2");
    PLAY_UNTIL(player, record->numbered == 2 && pw_record_row(record, 2)->measured &&
                           pw_record_row(record, 2)->predicted);
    const PwRecordRow *sc = pw_record_row(record, 1), *lc = pw_record_row(record, 2);
    assert_outcome(sc->verdict, "converged");
    assert_relative(sc->prediction.limit, test_limits(&sc->settings).sc_discrete, 1e-6);
    g_assert_cmpfloat(sc->sweeps, >, 30);
    assert_outcome(lc->verdict, "stable");
    assert_relative(lc->prediction.limit, test_limits(&lc->settings).lc_discrete, 1e-6);
    g_assert_cmpfloat(lc->sweeps, ==, 1);
    g_assert_cmpfloat(lc->errors[PW_PART_TOTAL], ==,
                      player->view_state->whole_error.part[PW_PART_TOTAL].value);
}

static void failure_stands_when_its_run_starts_again(void) {
    g_autoptr(PwPlayer) player = player_of("coupling.scheme=lc coupling.alpha=0.072");
    const PwRunRecord *record = &player->view_state->record;
    PLAY_UNTIL(player, pw_player_failed(player));
    pw_player_set_playing(player, true);
    PLAY_UNTIL(player, player->view_state->index > 25);
    g_assert_cmpint(record->numbered, ==, 1);
    assert_outcome(pw_record_row(record, 1)->verdict, "unstable");
}

static void drag_leaves_one_row_and_a_note_keeps_its_own(void) {
    static const char *const moves[] = {"coupling.alpha=0.3", "coupling.alpha=0.4",
                                        "coupling.alpha=0.5", "coupling.alpha=0.6"};
    g_autoptr(PwPlayer) player = player_of("coupling.scheme=lc");
    const PwRunRecord *record = &player->view_state->record;
    PLAY_UNTIL(player, pw_player_failed(player));
    for (gsize k = 0; k < G_N_ELEMENTS(moves); k++) {
        if (k == 3)
            pw_record_set_note(pw_record_row(record, 2), "mine");
        change(player, k > 0, moves[k]);
        PLAY_UNTIL(player, pw_player_failed(player));
        g_assert_cmpuint(record->rows->len, ==, k < 3 ? 2 : 3);
    }
    g_assert_cmpfloat(pw_record_row(record, 1)->settings.coupling.alpha, ==, 0.12);
    g_assert_cmpfloat(pw_record_row(record, 2)->settings.coupling.alpha, ==, 0.5);
}

static void compared_runs_each_get_a_row(void) {
    g_autoptr(PwPlayer) player =
        player_of("view.page=compare compare.count=2 run1.scheme=lc run1.alpha=0.5 run2.scheme=rn");
    const PwRunRecord *record = &player->view_state->record;
    PLAY_UNTIL(player, record->numbered == 2);
    assert_outcome(pw_record_row(record, 1)->verdict, "unstable");
    g_assert_cmpint(pw_record_row(record, 2)->settings.coupling.scheme, ==, PW_SCHEME_RN);
}

static void full_record_gives_up_no_answer(void) {
    PwCase c = pw_case_defaults();
    PwRunRecord record;
    pw_record_init(&record, &c);
    for (int k = 0; k <= PW_RECORD_ROWS; k++) {
        c.coupling.alpha = 1.0 / (k + 1);
        pw_record_answer(&record, &c, "Stable?", "No", false);
        pw_record_answer(&record, &c, "Stable?", "Yes", true);
    }
    g_assert_cmpuint(record.rows->len, ==, PW_RECORD_ROWS + 1);
    g_assert_cmpstr(pw_record_row(&record, 1)->answer, ==, "No");
    pw_record_clear(&record);
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(rows_hold_their_own_runs_figures);
    TEST(failure_stands_when_its_run_starts_again);
    TEST(drag_leaves_one_row_and_a_note_keeps_its_own);
    TEST(compared_runs_each_get_a_row);
    TEST(full_record_gives_up_no_answer);
    return g_test_run();
}
