#include "case/scheme_words.h"

#include <string.h>

static const PwSchemeWords WORDS[] = {
    {"sc",
     "Strongly coupled Dirichlet-Neumann: sweeps repeat within each time step until fluid and wall "
     "agree, and each sweep accepts the share α of the wall's answer.",
     "velocity w", "load", "next w = (1 − α) w + α w*", NULL},
    {"lc",
     "Loosely coupled Dirichlet-Neumann: each time step has one sweep, and the next step accepts "
     "the share α of the wall's answer.",
     "velocity w", "load", "next step's w = (1 − α) w + α w*",
     "The fluid now trails the wall by Δt/α, so the motion under way loses its pressure and swings "
     "for some steps. That is LC's own transient."},
    {"monolithic",
     "Fluid and wall are solved together as one system, so nothing is handed over: this is the "
     "answer against which the other schemes are measured.",
     NULL, NULL, NULL, NULL},
    {"rn",
     "In each sweep the fluid is told how readily the wall gives way, so it no longer pushes on it "
     "as if it were rigid.",
     "velocity w and resistance K", "load f", "next f = f + K (u − w)", NULL},
    {"own", "A Python script of yours decides what the fluid and the wall hand each other.",
     "velocity w", "load", "next w from your script", NULL},
    {NULL, "Fluid and wall are solved in turn.", "velocity w", "load", "next w", NULL},
};

const PwSchemeWords *pw_scheme_words(const PwScheme *scheme) {
    const PwSchemeWords *words = WORDS;
    while (words->key != NULL && !g_str_equal(words->key, scheme->key))
        words++;
    return words;
}

const char *pw_scheme_update(const PwCoupling *coupling) {
    static const char *const by_rule[] = {
        [PW_RULE_OPTIMAL] = "next w = (1 − α) w + α w*, α = 2/(2 + λ)",
        [PW_RULE_MR] = "next w = (1 − α) w + α w*, α picked anew",
        [PW_RULE_AITKEN] = "next w = w + ω (w* − w), ω from a secant",
        [PW_RULE_IQN_ILS] = "next w from a fit to the earlier sweeps"};
    const PwRule rule = pw_coupling_rule(coupling);
    return rule == PW_RULE_CONSTANT ? pw_scheme_words(pw_scheme(coupling))->update : by_rule[rule];
}

PwNumber pw_coupling_detail(const PwCoupling *coupling) {
    PwNumber detail = {""};
    char *text = detail.text;
    if (pw_coupling_uses_alpha(coupling))
        g_snprintf(text, sizeof detail.text, "α = %s", pw_rounded(coupling->alpha, 3).text);
    if (!pw_scheme(coupling)->uses_robin)
        return detail;
    if (coupling->solves == 0)
        g_strlcpy(text, "converged", sizeof detail.text);
    else
        g_snprintf(text, sizeof detail.text, "%d sweep%s", coupling->solves,
                   coupling->solves == 1 ? "" : "s");
    if (coupling->robin_factor != 1)
        g_snprintf(text + strlen(text), sizeof detail.text - strlen(text), ", factor %s",
                   pw_rounded(coupling->robin_factor, 3).text);
    return detail;
}
