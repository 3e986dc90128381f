#include "cli/paper/paper.h"

#include "base/text.h"

bool pw_command_paper(const PwOptions *options, GError **error) {
    static void (*const parts[])(PwPaper *) = {pw_paper_table_1, pw_paper_test_1_figure,
                                               pw_paper_table_2, pw_paper_table_3,
                                               pw_paper_test_4,  pw_paper_test_5};
    g_autoptr(PwSource) checked = pw_open_base_case(options, NULL, error);
    if (checked == NULL)
        return false;
    g_autoptr(PwFolder) folder =
        pw_folder_open(options->out != NULL ? options->out : "pulsewave-paper", "paper",
                       "(table|test)-[1-5][-a-z]*\\.(csv|png|svg)", error);
    if (folder == NULL)
        return false;
    if (folder->notice != NULL)
        pw_say("%s", folder->notice);
    pw_print("Tests I to V of F. Renzi and C. Vergara, arXiv:2511.01035, computed afresh.\n");
    if (options->set != NULL)
        pw_print("--set has changed every case, so the paper's values are for other settings.\n");
    PwPaper paper = {options->set, folder, NULL};
    for (gsize k = 0; k < G_N_ELEMENTS(parts) && paper.error == NULL; k++)
        parts[k](&paper);
    if (paper.error != NULL) {
        g_propagate_error(error, paper.error);
        return false;
    }
    g_autofree char *shown = pw_one_line(folder->path, 400);
    pw_say("the figures and tables are in %s", shown);
    return true;
}
