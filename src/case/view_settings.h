/* The part of a case that says how it is shown. */
#pragma once

#include "coupling/coupling.h"

typedef enum { PW_FIELD_PRESSURE, PW_FIELD_SPEED, PW_FIELD_DISPLACEMENT } PwField;
typedef enum { PW_RANGES_INLET, PW_RANGES_FREE, PW_RANGES_LOCKED, PW_RANGES_HELD } PwRanges;
typedef enum { PW_PAGE_FLOW, PW_PAGE_WHY, PW_PAGE_COMPARE, PW_PAGES } PwPageId;
typedef enum { PW_PLOTS_PROFILES, PW_PLOTS_SPACE_TIME } PwPlots;
typedef enum {
    PW_HISTORY_FIELD,
    PW_HISTORY_PRESSURE,
    PW_HISTORY_FLOW_RATE,
    PW_HISTORY_ETA_R,
    PW_HISTORY_ETA_Z,
    PW_HISTORY_WALL_SHEAR
} PwHistory;
typedef enum { PW_BESIDE_COUPLING, PW_BESIDE_VELOCITY } PwBeside;
typedef enum { PW_UNIT_USUAL, PW_UNIT_CGS, PW_UNIT_KPA, PW_UNIT_MMHG } PwPressureUnit;
typedef enum { PW_TUBE_SOLID, PW_TUBE_SECTION } PwTubeView;
typedef enum { PW_MAP_DENSITY, PW_MAP_STEP } PwMapAxis;

/* The largest magnitudes that the colours and the axes show. */
typedef struct {
    double pressure;     /* dyn/cm² */
    double speed;        /* cm/s */
    double displacement; /* cm */
} PwScales;

static inline bool pw_scales_equal(const PwScales *a, const PwScales *b) {
    return a->pressure == b->pressure && a->speed == b->speed && a->displacement == b->displacement;
}

enum { PW_MAX_COMPARED = 4 };

/* The runs of the Compare page. Each takes its criterion, tolerance and most iterations from the
 * case. */
typedef struct {
    int count; /* 0 until they are chosen, which gives one that suits the case for each scheme */
    PwCoupling runs[PW_MAX_COMPARED];
} PwComparison;

enum { PW_PANEL_TEXT_BYTES = 128 };

/* The panels to come back to. They are never saved. */
typedef struct {
    /* Each page's view.panels, as it was left or before one of them filled it. */
    char pages[PW_PAGES][PW_PANEL_TEXT_BYTES];
    bool filled;
} PwKeptPanels;

typedef struct {
    PwPageId page;
    char panels[PW_PANEL_TEXT_BYTES]; /* see panel_list.h */
    PwKeptPanels kept;
    PwField field;
    PwPlots plots;
    PwHistory history;
    PwBeside beside;
    int mode; /* the one that is picked, from 1 */
    bool mesh, arrows, tracers, outline, reference, fine, ghost, captions;
    double magnification;
    double speed; /* of the slow motion; 1 is a crossing in two seconds */
    double pace;  /* simulated seconds in a real one at speed 1; 0 lets the case set it */
    bool flat_out;
    PwPressureUnit unit;
    PwPressureUnit
        preferred_unit; /* the window's, for a case that asks for none; never saved with it */
    PwRanges ranges;
    PwScales locked;
    /* The least that pictures have room for, so that they keep their scale from run to run. */
    double length_range, radius_range; /* cm */
    double mass_range;                 /* g/cm² */
    double time_range;                 /* s */
    double zoom;
    double pan_z, pan_r; /* of the view's centre, as shares of the length and of the radius */
    PwTubeView tube;
    double turn, tilt; /* degrees, of the 3D view from its usual direction */
    PwMapAxis map;
    PwComparison compared;
} PwViewSettings;
