/* What is predicted and what is observed, in words and kept apart, with any warnings. */
#pragma once

#include "app/session.h"

#define PW_TYPE_STATUS_CARD (pw_status_card_get_type())
G_DECLARE_FINAL_TYPE(PwStatusCard, pw_status_card, PW, STATUS_CARD, AdwBin)

void pw_status_card_bind(PwStatusCard *self, PwSession *session);
