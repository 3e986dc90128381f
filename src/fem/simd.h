/* Wider vector instructions without giving up older processors. */
#pragma once

/* Compiles a function twice and lets the loader pick the version that the processor can run. The
 * loader does that before the thread sanitizer has started, which the latter cannot survive. */
#if defined(__x86_64__) && defined(__linux__) && defined(__GNUC__) && __GNUC__ >= 12 &&            \
    !defined(__SANITIZE_THREAD__)
#define PW_SIMD_CLONES __attribute__((target_clones("arch=x86-64-v3", "default")))
#else
#define PW_SIMD_CLONES
#endif
