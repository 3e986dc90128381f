/* How GTK puts the window together. */
#pragma once

/* Call it before the first window is shown. GSK_RENDERER has the last word. */
void pw_choose_renderer(void);
