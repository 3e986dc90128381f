/* Wider vector instructions without giving up older processors. */
#pragma once

#include <limits.h> /* for __GLIBC__ */

/* Compiles a function for AVX-512, AVX2 and neither, and lets the loader pick the version that the
 * processor can run, which glibc's can and musl's cannot. It does that before the thread sanitizer
 * has started, which the latter cannot survive. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && __GNUC__ >= 12 &&            \
    !defined(__SANITIZE_THREAD__)
#ifdef __SANITIZE_ADDRESS__ /* no AVX-512, so that the tests also cover what other processors run  \
                             */
#define PW_SIMD_CLONES __attribute__((flatten, target_clones("arch=x86-64-v3", "default")))
#else
#define PW_SIMD_CLONES                                                                             \
    __attribute__((flatten, target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
/* A function for AVX-512, which its caller picks. */
#define PW_SIMD_WIDE __attribute__((target("avx512f,fma")))
#define PW_SIMD_WIDE_AVAILABLE __builtin_cpu_supports("avx512f")
#endif
#else
#define PW_SIMD_CLONES
#endif

enum { PW_PAD = 4 };

/* PW_PAD doubles, at any address. Both GCC and Clang map this to whatever the processor has. */
typedef double PwLanes __attribute__((vector_size(PW_PAD * sizeof(double)), aligned(8), may_alias));

/* x at PW_PAD indices. A macro, since older processors return a vector in another way. */
#define PW_GATHER(x, at) ((PwLanes){(x)[(at)[0]], (x)[(at)[1]], (x)[(at)[2]], (x)[(at)[3]]})

/* The sum of a PwLanes variable. */
#define PW_TOTAL(lanes) (((lanes)[0] + (lanes)[1]) + ((lanes)[2] + (lanes)[3]))

/* Before a short loop of known length. */
#define PW_UNROLLED _Pragma("GCC unroll 6")

/* Before a loop in which no pass touches what another writes. */
#ifdef __clang__
#define PW_INDEPENDENT
#else
#define PW_INDEPENDENT _Pragma("GCC ivdep")
#endif
