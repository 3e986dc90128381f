/* One idea on a screen: what each built-in lesson really shows, counted in panels and in words. The
 * linker sends the two functions that draw text and that title an axis through this file.
 * Set LESSON to a name to count that one alone. */
#include "case/panel_list.h"
#include "render/plot/axis.h"
#include "view/shown.h"
#include "window/driver.h"

enum { MOST_PANELS = 3, MOST_WORDS = 60 };

static GPtrArray *shown; /* the texts of the frame under way, or NULL if nobody is counting */
static GHashTable *axes; /* every axis title so far */

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void __real_pango_cairo_show_layout(cairo_t *cr, PangoLayout *layout);
void __wrap_pango_cairo_show_layout(cairo_t *cr, PangoLayout *layout);
char *__real_pw_axis_title(const PwAxis *axis, const char *title);
char *__wrap_pw_axis_title(const PwAxis *axis, const char *title);

void __wrap_pango_cairo_show_layout(cairo_t *cr, PangoLayout *layout) {
    if (shown != NULL && !g_hash_table_contains(axes, pango_layout_get_text(layout)))
        g_ptr_array_add(shown, g_strdup(pango_layout_get_text(layout)));
    __real_pango_cairo_show_layout(cr, layout);
}

char *__wrap_pw_axis_title(const PwAxis *axis, const char *title) {
    char *markup = __real_pw_axis_title(axis, title), *text = NULL;
    if (pango_parse_markup(markup, -1, 0, NULL, &text, NULL, NULL))
        g_hash_table_add(axes, text);
    return markup;
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

/* Numbers, signs and lone symbols such as α are not words. */
static int count_words(const char *text) {
    g_autoptr(GRegex) word = g_regex_new("\\S*(?:\\pL\\pL|(?<!\\S)[aAI](?!\\S))\\S*", 0, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int count = 0;
    for (g_regex_match(word, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        count++;
    return count;
}

/* The lesson's own words are its title, its text and the labels of its buttons. */
static void collect(GtkWidget *widget) {
    static const char *const own[] = {"title", "lesson_bar/title", "lesson_bar/text",
                                      "lesson_bar/trials", "lesson_bar/choices"};
    if (!gtk_widget_get_mapped(widget) || gtk_widget_get_opacity(widget) == 0)
        return;
    for (gsize k = 0; k < G_N_ELEMENTS(own); k++)
        if (widget == find(own[k]))
            return;
    if (GTK_IS_LABEL(widget))
        g_ptr_array_add(shown, g_strdup(gtk_label_get_text(GTK_LABEL(widget))));
    gtk_widget_queue_draw(widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child != NULL;
         child = gtk_widget_get_next_sibling(child))
        collect(child);
}

/* Every label on show, and all that is drawn in one whole frame. */
static char *text_on_screen(void) {
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    repaint();
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    shown = texts;
    collect(GTK_WIDGET(window));
    WAIT_UNTIL(gdk_frame_clock_get_frame_counter(clock) > frame);
    shown = NULL;
    GString *all = g_string_new(NULL);
    for (guint k = 0; k < texts->len; k++)
        if (count_words(texts->pdata[k]) > 0)
            g_string_append_printf(all, "%s | ", (const char *)texts->pdata[k]);
    return g_string_free(all, FALSE);
}

static void the_count_sees_labels_and_drawings_but_no_axis(void) {
    g_assert_cmpint(count_words("α is below a limit, 0.159 ± 2 SC-DN-α"), ==, 5);
    window_open("");
    WAIT_UNTIL(player->view_state->stability.known && shown_step() > 0);
    g_autofree char *text = text_on_screen();
    assert_contains(text, "All parameters");
    assert_contains(text, "limit 0.159");
    g_assert_null(strstr(text, "z (cm)"));
    g_assert_cmpint(count_words(text), >, MOST_WORDS);
    window_close();
}

static void check_screen(const PwLesson *lesson, const char *state) {
    g_autofree char *text = text_on_screen();
    const int words = count_words(text), panels = pw_panels_shown(&settings()->view).count;
    const bool crowded = words > MOST_WORDS || panels > MOST_PANELS;
    g_test_message("%s%s, %s: %d panels, %d words. %s", crowded ? "CROWDED " : "", lesson->name,
                   state, panels, words, crowded ? text : "");
    if (crowded)
        g_test_fail();
}

/* A run that is to fail is counted with its failure, and any other after a few steps. */
static bool has_settled(const PwTrial *trial) {
    const PwViewState *view_state = player->view_state;
    const bool fails = trial->expected != NULL && trial->expected[1] == NULL &&
                       !g_str_equal(trial->expected[0], "stable") &&
                       !g_str_equal(trial->expected[0], "converged");
    return view_state->stability.known && pw_analysis_has_limits(&player->analysis) &&
           (view_state->modes != NULL || !pw_panels_need_modes(&settings()->view)) &&
           (fails ? pw_shown_verdict(view_state).outcome >= PW_OUTCOME_GROWING : shown_step() >= 3);
}

static void check_button(const PwLesson *lesson, int index) {
    const PwTrial *trial = pw_lesson_trial(lesson, index);
    activate("lesson.try(%d)", index);
    PwCase hurried = *settings();
    hurried.view.speed = 100;
    pw_player_configure(player, &hurried);
    WAIT_UNTIL(has_settled(trial));
    pw_player_set_playing(player, false);
    WAIT_UNTIL(settings()->view.page != PW_PAGE_WHY ||
               pw_view_state_exchange(player->view_state) != NULL);
    check_screen(lesson, trial->label);
}

static void no_lesson_is_crowded(void) {
    g_autoptr(GPtrArray) lessons = pw_lessons_load();
    window_open("");
    for (guint k = 0; k < lessons->len; k++) {
        const PwLesson *lesson = lessons->pdata[k];
        if (g_getenv("LESSON") != NULL && !g_str_equal(g_getenv("LESSON"), lesson->name))
            continue;
        activate("lesson.open::%s", lesson->name);
        if (lesson->question.text != NULL)
            check_screen(lesson, "asking");
        for (int button = 0; button < (int)lesson->trials->len; button++)
            check_button(lesson, button);
    }
    window_close();
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    axes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    TEST(the_count_sees_labels_and_drawings_but_no_axis);
    TEST(no_lesson_is_crowded);
    return g_test_run();
}
