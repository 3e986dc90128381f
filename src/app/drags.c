#include "app/drags.h"

static void follow(PwDrags *drags, GdkEventType type, bool moving) {
    drags->moving = moving;
    drags->edited &= moving;
    drags->last = type;
}

static gboolean see_event(PwDrags *drags, GdkEvent *event) {
    const GdkEventType type = gdk_event_get_event_type(event);
    const GdkModifierType buttons = GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK;
    switch (type) {
    case GDK_MOTION_NOTIFY:
        if (drags->key == 0 || (gdk_event_get_modifier_state(event) & buttons))
            follow(drags, type, gdk_event_get_modifier_state(event) & buttons);
        break;
    case GDK_TOUCH_UPDATE:
        follow(drags, type, true);
        break;
    case GDK_SCROLL:
        follow(drags, type, drags->last == GDK_SCROLL);
        break;
    case GDK_KEY_PRESS:
        follow(drags, type, drags->key == gdk_key_event_get_keycode(event));
        drags->key = gdk_key_event_get_keycode(event);
        break;
    case GDK_KEY_RELEASE:
    case GDK_FOCUS_CHANGE:
    case GDK_BUTTON_PRESS:
    case GDK_BUTTON_RELEASE:
    case GDK_TOUCH_BEGIN:
    case GDK_TOUCH_END:
    case GDK_TOUCH_CANCEL:
        drags->key = 0;
        follow(drags, type, false);
        break;
    default:
        break;
    }
    return GDK_EVENT_PROPAGATE;
}

void pw_drags_watch(PwDrags *drags, GtkWidget *window) {
    GtkEventController *events = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(events, "event", G_CALLBACK(see_event), drags);
    gtk_widget_add_controller(window, events);
}

bool pw_drags_note_edit(PwDrags *drags) {
    const bool carried_on = drags->moving && drags->edited;
    drags->edited = true;
    return carried_on;
}
