/* GLib builds its locks on futexes, which the thread sanitizer cannot see. The linker routes our
 * calls through these, which tell it what each lock orders. Nothing is suppressed. */
#include <glib.h>

void acquired(void *lock) __asm__("__tsan_acquire");
void released(void *lock) __asm__("__tsan_release");

void real_lock(GMutex *mutex) __asm__("__real_g_mutex_lock");
void real_unlock(GMutex *mutex) __asm__("__real_g_mutex_unlock");
void real_wait(GCond *cond, GMutex *mutex) __asm__("__real_g_cond_wait");
void hooked_lock(GMutex *mutex) __asm__("__wrap_g_mutex_lock");
void hooked_unlock(GMutex *mutex) __asm__("__wrap_g_mutex_unlock");
void hooked_wait(GCond *cond, GMutex *mutex) __asm__("__wrap_g_cond_wait");

void hooked_lock(GMutex *mutex) {
    real_lock(mutex);
    acquired(mutex);
}

void hooked_unlock(GMutex *mutex) {
    released(mutex);
    real_unlock(mutex);
}

void hooked_wait(GCond *cond, GMutex *mutex) {
    released(mutex);
    real_wait(cond, mutex);
    acquired(mutex);
}
