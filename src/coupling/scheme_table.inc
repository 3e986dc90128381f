/* The schemes, a row each: the name in code, the key in a case file, then the fields of a
 * PwScheme. A new row goes last, since its place gives it its colour. */
PW_SCHEME(SC, "sc", .name = "SC-DN-α", .short_name = "SC", .step = pw_strongly_coupled,
          .memory = &pw_rule_memory, .iterates = always, .uses_alpha = true, .uses_rule = true,
          .limit = pw_sc_limit, .proposition = pw_sc_closed_form, .proposition_number = 1,
          .predict = pw_sc_predict, .variants = pw_sc_variants, .mode_factors = pw_sc_mode_factors,
          .gloss = "Strongly coupled Dirichlet-Neumann: sweeps repeat within each time step until "
                   "fluid and wall agree, and each sweep accepts the share α of the wall's answer.",
          .to_fluid = "velocity w", .to_wall = "load",
          .update = "next w = (1 − α) w + α w*"),
PW_SCHEME(LC, "lc", .name = "LC-DN-α", .short_name = "LC", .step = pw_lc_dn_alpha,
          .uses_alpha = true, .overshoots = always, .lag = pw_lc_lag, .limit = pw_lc_limit,
          .proposition = pw_lc_closed_form, .proposition_number = 2, .predict = pw_lc_predict,
          .variants = pw_lc_variants, .mode_factors = pw_lc_mode_factors,
          .gloss = "Loosely coupled Dirichlet-Neumann: each time step has one sweep, and the next "
                   "step accepts the share α of the wall's answer.",
          .to_fluid = "velocity w", .to_wall = "load",
          .update = "next step's w = (1 − α) w + α w*",
          .lag_notice = "The fluid now trails the wall by Δt/α, so the motion under way loses its "
                        "pressure and swings for some steps. That is LC's own transient."),
PW_SCHEME(MONOLITHIC, "monolithic", .name = "Monolithic", .short_name = "Monolithic",
          .step = pw_monolithic_step, .unsplit = true, .predict = pw_monolithic_predict,
          .gloss = "Fluid and wall are solved together as one system, so nothing is handed over: "
                   "this is the answer against which the other schemes are measured."),
PW_SCHEME(RN, "rn", .name = "Robin-Neumann", .short_name = "Robin", .step = pw_robin_neumann,
          .memory = &pw_robin_memory, .iterates = pw_robin_iterates, .uses_robin = true,
          .overshoots = pw_robin_overshoots, .predict = pw_robin_predict,
          .variants = pw_robin_variants, .mode_factors = pw_robin_mode_factors,
          .measure_modes = pw_robin_measure_modes,
          .gloss = "In each sweep the fluid is told how readily the wall gives way, so it no "
                   "longer pushes on it as if it were rigid.",
          .to_fluid = "velocity w and resistance K", .to_wall = "load f",
          .update = "next f = f + K (u − w)"),
PW_SCHEME(OWN, "own", .name = "Your scheme", .short_name = "Your scheme", .step = pw_own_step,
          .memory = &pw_own_memory, .scripted = true, .uses_alpha = true, .overshoots = always,
          .variants = pw_own_variants,
          .gloss = "A Python script of yours decides what the fluid and the wall hand each other.",
          .to_fluid = "velocity w", .to_wall = "load", .update = "next w from your script"),
