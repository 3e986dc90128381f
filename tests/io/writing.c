/* Files are written whole or not at all, and folders lose nothing. */
#include "base/interrupt.h"
#include "io/case/case_comments.h"
#include "io/case/case_file.h"
#include "io/csv.h"
#include "io/draft.h"
#include "io/file.h"
#include "io/folder.h"
#include "support/check.h"
#include "support/table.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void assert_holds(const char *path, const char *expected) {
    g_autofree char *text = test_read(path);
    g_assert_cmpstr(text, ==, expected);
}

static void assert_lists(const char *folder, const char *expected) {
    g_autofree char *names = test_listing(folder);
    g_assert_cmpstr(names, ==, expected);
}

static const char *old_file(const char *folder) {
    g_assert_cmpint(g_mkdir(test_scratch("%s", folder), 0755), ==, 0);
    return test_write(test_scratch("%s/a.cfg", folder), "old");
}

static void assert_save_fails(const char *path, const char *reason) {
    const PwCase c = pw_case_defaults();
    g_autoptr(GError) error = NULL;
    g_autofree char *text = pw_case_write(&c);
    g_assert_false(pw_file_write(path, text, strlen(text), &error));
    g_assert_error(error, PW_ERROR, PW_ERROR_SYSTEM);
    assert_contains(error->message, path);
    assert_contains(error->message, reason);
}

/* A limit on the size of files stops a write half way, as a full disk does. A file with a second
 * name is overwritten in place. */
static void full_disk_leaves_the_old_file(void) {
    const char *path = old_file("full"), *twin = old_file("full-twins");
    g_assert_cmpint(link(twin, test_scratch("full-twins/b.cfg")), ==, 0);
    struct rlimit usual;
    g_assert_cmpint(getrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    g_assert_true(signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max}), ==, 0);
    assert_save_fails(path, "too large");
    assert_save_fails(twin, "too large");
    g_assert_cmpint(setrlimit(RLIMIT_FSIZE, &usual), ==, 0);
    assert_holds(path, "old");
    assert_holds(twin, "old");
    assert_lists(test_scratch("full"), "a.cfg");
    assert_save_fails("/dev/full", "No space left");
}

static void permissions_of_the_file_decide(void) {
    const char *path = old_file("locked"), *open = test_write(test_scratch("locked/b.cfg"), "old");
    const bool root = geteuid() == 0; /* whom permissions do not stop */
    g_chmod(test_scratch("."), 0755);
    g_chmod(path, 0444);
    g_chmod(open, 0666);
    g_chmod(test_scratch("locked"), 0555);
    g_assert_true(!root || seteuid(65534) == 0);
    assert_save_fails(path, "Permission denied");
    assert_save_fails(test_scratch("locked/c.cfg"), "Permission denied");
    g_assert_true(pw_file_write(open, "n", 1, NULL));
    g_assert_true(!root || seteuid(0) == 0);
    g_chmod(test_scratch("locked"), 0755);
    assert_holds(path, "old");
    assert_holds(open, "n");
    assert_save_fails(test_scratch("nowhere/a.cfg"), "No such file");
}

static void saving_keeps_hard_and_dangling_links(void) {
    const char *path = old_file("links"), *twin = test_scratch("links/b.cfg");
    g_assert_cmpint(link(path, twin), ==, 0);
    g_assert_true(pw_file_write(path, "newer", 5, NULL));
    assert_holds(twin, "newer");
    g_assert_cmpint(symlink("d.cfg", test_scratch("links/c.cfg")), ==, 0);
    g_assert_true(pw_file_write(test_scratch("links/c.cfg"), "new", 3, NULL));
    assert_holds(test_scratch("links/d.cfg"), "new");
    g_assert_cmpint(symlink("loop", test_scratch("links/loop")), ==, 0);
    assert_save_fails(test_scratch("links/loop"), "symbolic links");
    assert_lists(test_scratch("links"), "a.cfg b.cfg c.cfg d.cfg loop");
}

/* Root can give a new file away. Another user cannot, and has to write in place. */
static void saving_keeps_the_owner_and_group(void) {
    const char *path = old_file("owned");
    if (geteuid() != 0 || chown(path, 12, 34) != 0) {
        g_test_skip("needs root");
        return;
    }
    g_chmod(test_scratch("."), 0755);
    g_chmod(test_scratch("owned"), 0777);
    g_chmod(path, 0666);
    for (uid_t user = 0; user <= 65534; user += 65534) {
        g_assert_true(seteuid(user) == 0 && pw_file_write(path, "new", 3, NULL) && seteuid(0) == 0);
        GStatBuf status;
        g_assert_true(g_stat(path, &status) == 0 && status.st_uid == 12 && status.st_gid == 34);
    }
    assert_lists(test_scratch("owned"), "a.cfg");
}

static void signal_waits_for_the_draft(void) {
    const char *path = old_file("signalled");
    const pid_t child = fork();
    if (child == 0) {
        pw_interrupt_catch(SIGTERM);
        PwDraft *draft = pw_draft_new(path, NULL);
        (void)raise(SIGTERM);
        pw_draft_write(draft, "new", 3);
        pw_draft_commit(draft, NULL);
        _exit(0);
    }
    int status = 0;
    g_assert_true(waitpid(child, &status, 0) == child && WIFSIGNALED(status));
    assert_holds(path, "new");
    assert_lists(test_scratch("signalled"), "a.cfg");
}

static void saving_keeps_links_and_modes(void) {
    const char *path = old_file("linked"), *link = test_scratch("linked/link.cfg");
    g_assert_cmpint(symlink("a.cfg", link), ==, 0);
    g_chmod(path, 0640);
    g_assert_true(pw_file_write(link, "new", 3, NULL));
    assert_holds(path, "new");
    GStatBuf status;
    g_assert_cmpint(g_stat(path, &status), ==, 0);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
    assert_lists(test_scratch("linked"), "a.cfg link.cfg");
}

static PwFolder *write_numbers(const char *name, int count, const char *text) {
    PwFolder *folder = pw_folder_open(test_scratch("%s", name), "run", "[0-9]", NULL);
    for (int k = 0; k < count; k++)
        g_assert_true(
            pw_folder_write(folder, (char[]){(char)('0' + k), '\0'}, text, strlen(text), NULL));
    return folder;
}

static void second_run_moves_the_first_aside(void) {
    pw_folder_free(write_numbers("twice", 3, "first"));
    test_write(test_scratch("twice/notes"), "mine");
    g_autoptr(PwFolder) second = write_numbers("twice", 2, "second");
    assert_contains(second->notice, "earlier-1");
    assert_lists(test_scratch("twice"), ".pulsewave-run.list 0 1 earlier-1 notes");
    assert_holds(test_scratch("twice/1"), "second");
    assert_holds(test_scratch("twice/earlier-1/2"), "first");
}

static void users_files_and_running_commands_are_left_alone(void) {
    g_autoptr(PwFolder) busy = write_numbers("busy", 1, "first");
    pw_folder_free(write_numbers("busy", 1, "second"));
    assert_holds(test_scratch("busy/0"), "first");
    assert_holds(test_scratch("busy/run-1/0"), "second");
    g_assert_null(busy->notice);

    old_file("taken");
    test_write(test_scratch("taken/0"), "mine");
    test_write(test_scratch("taken/.pulsewave-run.list"), "a.cfg\n../busy/0\n");
    pw_folder_free(write_numbers("taken", 1, "ours"));
    assert_lists(test_scratch("taken"), ".pulsewave-run.list 0 a.cfg run-1");
    assert_holds(test_scratch("taken/0"), "mine");
    assert_holds(test_scratch("busy/0"), "first");
}

static void text_stays_text_in_csv_and_file_names(void) {
    static const char awkward[] = "a, \"b\"\n\\<c>";
    g_autoptr(GString) text = g_string_new("name,formula,number\n");
    pw_csv_text(text, awkward);
    pw_csv_text(text, "=1+1");
    pw_csv_number(text, 0.1 + 0.2);
    pw_csv_end_row(text);
    g_autoptr(Table) table = table_parse(text->str);
    g_assert_cmpstr(table_text(table, 0, "name"), ==, awkward);
    g_assert_cmpstr(table_text(table, 0, "formula"), ==, "'=1+1");
    g_assert_cmpfloat(table_number(table, 0, "number"), ==, 0.1 + 0.2);

    g_autofree char *name = pw_file_safe_name("../a/b\n<α>"), *none = pw_file_safe_name("..");
    g_assert_cmpstr(name, ==, "_a_b _α_");
    g_assert_cmpstr(none, ==, "case");
}

static void only_the_users_comments_count(void) {
    const PwCase c = test_case("name=a\\\"#b");
    g_autofree char *ours = pw_case_write(&c), *noted = g_strconcat(ours, "// note", NULL);
    const char *const texts[] = {ours, "name = \"/* # //\";", "", noted, "/* a\nb */"};
    for (gsize k = 0; k < G_N_ELEMENTS(texts); k++) {
        g_autoptr(GBytes) file = g_bytes_new_static(texts[k], strlen(texts[k]));
        g_assert_cmpint(pw_case_has_own_comments(file, &c), ==, k >= 3);
    }
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(full_disk_leaves_the_old_file);
    TEST(permissions_of_the_file_decide);
    TEST(saving_keeps_hard_and_dangling_links);
    TEST(saving_keeps_the_owner_and_group);
    TEST(signal_waits_for_the_draft);
    TEST(saving_keeps_links_and_modes);
    TEST(second_run_moves_the_first_aside);
    TEST(users_files_and_running_commands_are_left_alone);
    TEST(text_stays_text_in_csv_and_file_names);
    TEST(only_the_users_comments_count);
    return g_test_run();
}
