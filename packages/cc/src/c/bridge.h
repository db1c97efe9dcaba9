/* The way from C to the page. Every argument and result is a double, which holds any of OpenGL's exactly. */
#include <stdint.h>
#include <stdlib.h>

/* Of what follows. The runtime keeps taking every version that has been released. */
#define BRIDGE_VERSION 1

void triptych_connect(int version, void *(*allocate)(size_t), void (*release)(void *));
/* Makes the call that `description` names. One that may wait gives the number of a task. */
double triptych_call(const char *description, const double *values);
/* Takes a task on to its next step, and writes what that step needs. */
int triptych_step(int task, double *values);
/* The one place where the program is suspended. */
void triptych_wait(void);

/* Before the program's own constructors, which may call OpenGL. */
__attribute__((constructor(101))) static void connect_to_page(void) { triptych_connect(BRIDGE_VERSION, malloc, free); }

/* After these, INTEGERS + n calls back with n integers. */
enum Step { DONE, WAIT, POINTER_AND_DOUBLES, INTEGERS };

/* Runs a task to its end. Callbacks are made from here, since the page cannot be suspended beneath them. */
static double finish(int task) {
  for (;;) {
    double values[6];
    int step = triptych_step(task, values);
    if (step == DONE) return values[0];
    if (step == WAIT) {
      triptych_wait();
      continue;
    }
    void *callback = (void *)(uintptr_t)values[0];
    int a = values[1], b = values[2], c = values[3], d = values[4], e = values[5];
    if (step == POINTER_AND_DOUBLES) ((void (*)(int, double, double))callback)(a, values[2], values[3]);
    if (step == INTEGERS) ((void (*)(void))callback)();
    if (step == INTEGERS + 1) ((void (*)(int))callback)(a);
    if (step == INTEGERS + 2) ((void (*)(int, int))callback)(a, b);
    if (step == INTEGERS + 3) ((void (*)(int, int, int))callback)(a, b, c);
    if (step == INTEGERS + 4) ((void (*)(int, int, int, int))callback)(a, b, c, d);
    if (step == INTEGERS + 5) ((void (*)(int, int, int, int, int))callback)(a, b, c, d, e);
  }
}

static inline int is_in_heap(uintptr_t address, size_t bytes) {
  return address && (uint64_t)address + bytes <= (uint64_t)__builtin_wasm_memory_size(0) << 16;
}
