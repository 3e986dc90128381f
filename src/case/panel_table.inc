/* Every panel, in the order of the menu and of a page. A row gives its id, its key in view.panels,
 * its page, what it needs (case/panel_list.h), and then the fields of a PwPanel (render/panels.h).
 */
PW_PANEL(VESSEL, "vessel", FLOW, NOTHING, .name = "The vessel", .shape = PW_SHAPE_PICTURE,
         .height = 10, .changes = PW_CHANGED_INSTANT, .draw = pw_draw_channel_panel)
PW_PANEL(RUNS, "runs", COMPARE, ITS_PAGE, .name = "The runs side by side",
         .shape = PW_SHAPE_PICTURE, .height = 12, .changes = PW_CHANGED_INSTANT,
         .draw = pw_draw_compared_runs)
PW_PANEL(DISPLACEMENT, "displacement", FLOW, NOTHING, .name = "Radial displacement along z",
         .shape = PW_SHAPE_STRIP, .height = 3.6, .changes = PW_CHANGED_INSTANT,
         .plot = pw_chart_displacement)
PW_PANEL(PRESSURE, "pressure", FLOW, NOTHING, .name = "Mean pressure along z",
         .shape = PW_SHAPE_STRIP, .height = 3.6, .changes = PW_CHANGED_INSTANT,
         .plot = pw_chart_pressure)
PW_PANEL(SHEAR, "shear", FLOW, NOTHING, .name = "Wall shear along z", .shape = PW_SHAPE_STRIP,
         .height = 4.6, .changes = PW_CHANGED_INSTANT, .plot = pw_chart_shear)
PW_PANEL(SPACE_TIME, "space_time", FLOW, NOTHING, .name = "The wall in time",
         .shape = PW_SHAPE_STRIP, .height = 7, .changes = PW_EACH_STEP, .plot = pw_chart_space_time)
PW_PANEL(HISTORY, "history", FLOW, NOTHING, .name = "History at the probe",
         .changes = PW_EACH_STEP, .plot = pw_chart_history)
PW_PANEL(COUPLING, "coupling", FLOW, NOTHING, .name = "Convergence or growth",
         .changes = PW_EACH_STEP | PW_CHANGED_STABILITY, .plot = pw_chart_coupling)
PW_PANEL(VELOCITY, "velocity", FLOW, NOTHING, .name = "Velocity profile at the probe",
         .changes = PW_CHANGED_INSTANT, .plot = pw_chart_velocity)
PW_PANEL(DROP, "drop", FLOW, NOTHING, .name = "Pressure drop from inlet to outlet",
         .changes = PW_EACH_STEP, .plot = pw_chart_pressure_drop)
PW_PANEL(TOP_SPEED, "top_speed", FLOW, NOTHING, .name = "Top speed", .changes = PW_EACH_STEP,
         .plot = pw_chart_top_speed)
PW_PANEL(ACCURACY, "accuracy", FLOW, NOTHING, .name = "The parts of the error",
         .changes = PW_EACH_SETTING, .draw = pw_draw_error_bars, .plot = pw_chart_error_parts)
PW_PANEL(EXCHANGE, "exchange", WHY, ITS_PAGE, .name = "The exchange between wall and fluid",
         .width = 1.45, .changes = PW_EACH_STEP, .draw = pw_draw_exchange,
         .plot = pw_chart_exchange)
PW_PANEL(BALANCE, "balance", WHY, MODES, .name = "The balance of masses",
         .changes = PW_EACH_SETTING, .draw = pw_draw_balance)
PW_PANEL(MODE_SHAPE, "mode_shape", WHY, MODES, .name = "The shape of a mode", .width = 1.45,
         .changes = PW_EACH_SETTING, .draw = pw_draw_mode_shape)
PW_PANEL(MODES, "modes", WHY, MODES, .name = "The modes’ factors",
         .changes = PW_EACH_STEP | PW_CHANGED_STABILITY, .draw = pw_draw_modes, .plot = pw_chart_modes)
PW_PANEL(MODE_ERRORS, "mode_errors", WHY, ITS_PAGE, .name = "The error in each mode",
         .changes = PW_EACH_STEP | PW_CHANGED_STABILITY, .draw = pw_draw_mode_errors,
         .plot = pw_chart_mode_errors)
PW_PANEL(MAP, "map", WHY, NOTHING, .name = "Stability map", .changes = PW_EACH_SETTING,
         .plot = pw_chart_map)
PW_PANEL(HISTORIES, "histories", COMPARE, ITS_PAGE, .name = "The runs’ histories at the probe",
         .width = 1.15, .changes = PW_EACH_STEP, .plot = pw_chart_compared_histories)
PW_PANEL(COSTS, "costs", COMPARE, ITS_PAGE, .name = "Coupling error against cost",
         .changes = PW_EACH_SETTING | PW_CHANGED_FRAME, .draw = pw_draw_costs,
         .plot = pw_chart_costs)
