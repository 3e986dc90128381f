/* The actions export.snapshot, copy, record, plots, vtk and checkpoint. */
#pragma once

#include "app/files/document.h"

void pw_export_install(GtkWindow *window, PwSession *session, PwDocument *document);
