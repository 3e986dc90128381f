/* The schemes, a row each: the name in code, the key in a case file, then the fields of a
 * PwScheme. A new row goes last, since its place gives it its colour. */
PW_SCHEME(SC, "sc", .name = "SC-DN-α", .short_name = "SC", .step = pw_strongly_coupled,
          .memory = &pw_rule_memory, .iterates = always, .uses_alpha = true, .uses_rule = true,
          .limit = pw_sc_limit, .proposition = pw_proposition_1, .proposition_number = 1,
          .predict = pw_sc_predict),
PW_SCHEME(LC, "lc", .name = "LC-DN-α", .short_name = "LC", .step = pw_lc_dn_alpha,
          .uses_alpha = true, .lag = pw_lc_lag, .limit = pw_lc_limit,
          .proposition = pw_proposition_2, .proposition_number = 2, .predict = pw_lc_predict),
PW_SCHEME(MONOLITHIC, "monolithic", .name = "Monolithic", .short_name = "Monolithic",
          .step = pw_monolithic_step, .unsplit = true, .predict = pw_monolithic_predict),
