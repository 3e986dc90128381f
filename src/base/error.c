#include "base/error.h"

GQuark pw_error_quark(void) {
    return g_quark_from_static_string("pulsewave-error");
}
