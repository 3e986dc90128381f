/* The kinds of field that the lesson editor is made of. */
#pragma once

#include <adwaita.h>

/* An entry for at most so many characters. It is empty where `text` is just the placeholder. */
GtkWidget *pw_line_field_new(const char *name, const char *text, const char *placeholder, int most);

/* What it holds, trimmed; or else its placeholder. */
char *pw_line_field_text(GtkWidget *field);
void pw_line_field_set(GtkWidget *field, const char *text);

/* What a text view holds, trimmed. */
char *pw_text_field_text(GtkTextView *field);

/* A flat button whose action takes an index. `words` are its tooltip and its spoken name. */
GtkWidget *pw_row_button_new(const char *icon, const char *words, const char *action, int index);

void pw_box_empty(GtkBox *box);
