/* Installs from a clone and from a release archive, removes the source, and uses the result. */
#include "support/check.h"
#include "support/program.h"

#include "config.h"

static bool lacks(const char *tools) {
    g_auto(Output) found = shell("for tool in %s; do command -v $tool || exit 1; done", tools);
    if (found.status != 0)
        g_test_skip_printf("needs %s", tools);
    return found.status != 0;
}

/* A repository of the working tree as it stands, committed or not. */
static void make_repository(void) {
    g_free(shell_ok(
        "test -d origin || { mkdir origin && cd origin && "
        "for part in README.md meson.build meson_options.txt data docs shaders src tests tools ui; "
        "do cp -R \"$TESTS/../$part\" . || exit; done && git init -q && git add . && "
        "git -c user.name=test -c user.email=test@invalid -c commit.gpgsign=false commit -qm test; "
        "}"));
}

/* Without optimisation, which only makes the build quicker. */
static void install_and_use(const char *source, const char *prefix) {
    g_free(shell_ok("cd %s && meson setup --buildtype=plain --prefix=\"$PWD/../%s\" build >&2 && "
                    "ninja -C build pulsewave >&2 && meson install -C build --no-rebuild >&2 && "
                    "cd .. && rm -rf %s",
                    source, prefix, source));
    g_autofree char *rows =
        shell_ok("%s/bin/pulsewave run test-1 >rows.csv && wc -l <rows.csv", prefix);
    g_assert_cmpstr(rows, ==, "31\n");
    g_free(shell_ok("cd %s/share/pulsewave/schemes && test -s pulsewave.py && "
                    "../../../bin/pulsewave run --scheme aitken.py",
                    prefix));
    g_autofree char *entry =
        g_strdup_printf("%s/share/applications/" PW_APP_ID ".desktop", test_scratch("%s", prefix));
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_assert_true(g_key_file_load_from_file(keys, entry, G_KEY_FILE_NONE, NULL));
    g_autofree char *exec = g_key_file_get_string(keys, "Desktop Entry", "Exec", NULL);
    g_auto(GStrv) words = NULL;
    g_assert_true(g_shell_parse_argv(exec, NULL, &words, NULL));
    g_assert_true(g_path_is_absolute(words[0]) && g_file_test(words[0], G_FILE_TEST_IS_EXECUTABLE));
    g_autofree char *title = shell_ok(
        "\"$TESTS/window/display.sh\" timeout 120 sh -c '%s/bin/pulsewave --lesson 4 2>complaints "
        "& "
        "xdotool search --sync --onlyvisible --name sawtooth getwindowname "
        "windowactivate --sync; while xdotool search --name sawtooth >/dev/null 2>&1; do "
        "xdotool key ctrl+q; done; wait $! && cat complaints'",
        prefix);
    g_assert_cmpstr(title, ==, "LC and the sawtooth – Pulsewave\n");
}

/* The archive holds just what a clone does, so one build speaks for both. */
static void clone_and_archive_install(void) {
    if (lacks("git xz xvfb-run xdotool openbox xclip"))
        return;
    make_repository();
    g_free(shell_ok("git clone -q origin clone && meson setup dist origin && "
                    "meson dist -C dist --no-tests && tar xf dist/meson-dist/*.tar.xz && "
                    "diff -r --exclude=.git clone pulsewave-" PW_VERSION
                    " && rm -rf origin clone dist"));
    install_and_use("pulsewave-" PW_VERSION, "installed");
}

static void desktop_files_are_valid(void) {
    if (lacks("desktop-file-validate appstreamcli update-mime-database xmllint gio groff"))
        return;
    g_free(shell_ok("meson install -C '" PROGRAM_FOLDER
                    "' --no-rebuild --destdir \"$PWD/staged\" && "
                    "ln -s \"$(dirname \"$(find staged -name metainfo)\")\" share"));
    g_autofree char *complaints =
        shell_ok("desktop-file-validate share/applications/" PW_APP_ID ".desktop && "
                 "xmllint --noout share/icons/hicolor/scalable/apps/" PW_APP_ID ".svg && "
                 "groff -man -ww -z share/man/man1/pulsewave.1 2>&1");
    g_assert_cmpstr(complaints, ==, "");

    /* Newer versions warn that there is no home page. Any other warning is a fault. */
    g_auto(Output) appstream =
        shell("appstreamcli validate --no-net share/metainfo/" PW_APP_ID ".metainfo.xml");
    assert_contains(appstream.out, "Validation");
    g_assert_false(g_regex_match_simple("^[EW]: (?!.*url-homepage-missing)", appstream.out,
                                        G_REGEX_MULTILINE, 0));
    g_free(shell_ok("grep 'release version=\"" PW_VERSION "\"' share/metainfo/*"));

    g_autofree char *types =
        shell_ok("export XDG_DATA_HOME=\"$PWD/share\" && update-mime-database share/mime && "
                 "pulsewave show >a.cfg && pulsewave run --checkpoint a.pwc >b.cfg && "
                 "pulsewave lessons --show 1 | tee a.lesson >mailed && "
                 "gio info -a standard::content-type a.cfg a.pwc b.cfg a.lesson mailed | sed -n "
                 "'s/.*content-type: //p'");
    g_assert_cmpstr(types, ==,
                    "application/x-pulsewave-case\napplication/x-pulsewave-checkpoint\ntext/plain\n"
                    "application/x-pulsewave-lessons\napplication/x-pulsewave-lessons\n");
}

/* Every command, option and key is in the manual. */
static void manual_is_complete(void) {
    g_autofree char *missing = shell_ok(
        "commands=$(pulsewave --help | sed -n 's/^  pulsewave \\([a-z]*\\) .*\\[.*/\\1/p') "
        "&& test -n \"$commands\" && "
        "for word in $commands $(for c in '' $commands; do pulsewave $c --help; done | "
        "grep -oE -- '--[a-z][-a-z]*'); do "
        "tr -d '\\\\' <\"$TESTS/../data/pulsewave.1\" | grep -q -- \"^.BI\\? $word\" && "
        "grep -q -- \"$word\" \"$TESTS/../docs/commands.md\" || echo $word; done");
    g_assert_cmpstr(missing, ==, "");
    g_autofree char *keys = test_read(test_data("../docs/case-files.md"));
    for (const PwParameter *p = pw_parameters; p->key != NULL; p++) {
        const bool compared = g_str_has_prefix(p->key, "run"); /* listed once, under coupling */
        g_autofree char *row = g_strdup_printf("| `%s%s` | %s", compared ? "coupling" : "",
                                               compared ? strchr(p->key, '.') : p->key,
                                               p->preset != NULL ? p->preset : "");
        assert_contains(keys, row);
    }
}

/* Stand-ins play a bare system whose apt offers one version of everything. */
static void old_system_is_refused_before_sudo(void) {
    if (lacks("dpkg apt-get"))
        return;
    g_free(shell_ok("mkdir bare && cd bare && echo 'echo \"  Candidate: $OFFERED\"' >apt-cache && "
                    "echo 'echo sudo \"$@\" >&2' >sudo && echo 'echo 1000' >id && "
                    "echo 'exit 1' | tee dpkg-query pkg-config meson && chmod +x *"));
    static const char line[] =
        "PATH=$PWD/bare:$PATH bash -ec '. \"$TESTS/../tools/setup.sh\"; need gcc'";
    g_auto(Output) old = shell("OFFERED=4.6.9+ds-0ubuntu0.22.04.2 %s", line);
    g_assert_cmpint(old.status, ==, 1);
    assert_contains(old.err, "libgtk-4-dev 4.8 or later");
    g_assert_null(strstr(old.err, "sudo"));
    g_auto(Output) recent = shell("OFFERED=4.18.6+ds-2 %s", line);
    g_assert_cmpint(recent.status, ==, 0);
    assert_contains(recent.err, "apt-get install");
}

int main(int argc, char **argv) {
    test_init(&argc, &argv);
    TEST(clone_and_archive_install);
    TEST(desktop_files_are_valid);
    TEST(manual_is_complete);
    TEST(old_system_is_refused_before_sudo);
    return g_test_run();
}
