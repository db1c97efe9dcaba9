/*
 * Keeps immediate mode inside WebAssembly. A run is the primitives of one mode that have been given since any other
 * call, and the page takes it as a whole. A function here that returns 0 has left its call for the page to make.
 */
#include <string.h>

/* Whole points, lines, triangles and quads fill it exactly. */
#define CAPACITY (12 * 1024)

#define FROM_UNSIGNED(value) ((value) / (double)((1ull << 8 * sizeof(value)) - 1))
#define FROM_SIGNED(value) ((2.0 * (value) + 1) / (double)((1ull << 8 * sizeof(value)) - 1))

enum Slot { NORMAL, COLOR, TEXCOORD };
enum Mode { POINTS = 0, LINES = 1, TRIANGLES = 4, QUADS = 7, LAST_MODE = 9 };

typedef struct { float x, y, z; } Three;
typedef struct { float x, y, z, w; } Four;

static struct {
  uint32_t mode;
  /* Whether the last primitive is still open here. */
  int is_open;
  /* Whether the page has it instead, and so takes its other vertices one by one. */
  int is_open_in_page;
  /* A bit for each slot that has been set. Every vertex of the run has those. */
  int slots;
  int vertices, primitives;
  Four latest[3];
} run;

/* Where each whole primitive ends. */
static int ends[CAPACITY];
static Four positions[CAPACITY], colors[CAPACITY], tex_coords[CAPACITY];
static Three normals[CAPACITY];

/* Gives the page the whole primitives, and also the rest if `all` is set. */
static void show_run(int all) {
  static const char description[] = "triptychRun uint int int int int int address address address address address address";
  triptych_call(description, (double[]){
    run.mode, run.slots, run.primitives, run.vertices, all, run.is_open, (uintptr_t)ends, (uintptr_t)run.latest,
    (uintptr_t)positions, (uintptr_t)normals, (uintptr_t)colors, (uintptr_t)tex_coords,
  });
}

/* Hands over the whole primitives, and moves the open one to the front. */
static void hand_over_whole(void) {
  if (!run.primitives) return;
  show_run(0);
  int start = ends[run.primitives - 1];
  run.vertices -= start;
  run.primitives = 0;
  memmove(positions, positions + start, run.vertices * sizeof *positions);
  memmove(normals, normals + start, run.vertices * sizeof *normals);
  memmove(colors, colors + start, run.vertices * sizeof *colors);
  memmove(tex_coords, tex_coords + start, run.vertices * sizeof *tex_coords);
}

static void hand_over_all(void) {
  if (!run.vertices && !run.slots && !run.is_open) return;
  show_run(1);
  run.is_open_in_page |= run.is_open;
  run.is_open = run.slots = run.vertices = run.primitives = 0;
}

static inline void close_primitive(void) {
  if (run.vertices > (run.primitives ? ends[run.primitives - 1] : 0)) ends[run.primitives++] = run.vertices;
}

static inline int begin_primitive(uint32_t mode) {
  if (run.is_open || run.is_open_in_page || mode > LAST_MODE) return 0;
  if (mode != run.mode) hand_over_whole();
  run.mode = mode;
  return run.is_open = 1;
}

static inline int end_primitive(void) {
  run.is_open_in_page = 0;
  if (!run.is_open) return 0;
  close_primitive();
  run.is_open = 0;
  return 1;
}

/* Primitives that share no vertex can be cut in two. */
__attribute__((noinline)) static int make_room(void) {
  int can_be_cut = run.mode == POINTS || run.mode == LINES || run.mode == TRIANGLES || run.mode == QUADS;
  if (!run.primitives && can_be_cut) close_primitive();
  hand_over_whole();
  return run.vertices < CAPACITY;
}

static inline int add_vertex(float x, float y, float z, float w) {
  if (!run.is_open || (run.vertices == CAPACITY && !make_room())) return 0;
  int vertex = run.vertices++;
  positions[vertex] = (Four){x, y, z, w};
  if (run.slots & 1 << NORMAL) normals[vertex] = (Three){run.latest[NORMAL].x, run.latest[NORMAL].y, run.latest[NORMAL].z};
  if (run.slots & 1 << COLOR) colors[vertex] = run.latest[COLOR];
  if (run.slots & 1 << TEXCOORD) tex_coords[vertex] = run.latest[TEXCOORD];
  return 1;
}

/* The vertices so far take this slot from the page's state, so they go first. */
__attribute__((noinline)) static void add_slot(enum Slot slot) {
  hand_over_whole();
  if (run.vertices) hand_over_all();
  run.slots |= 1 << slot;
}

static inline int set_value(enum Slot slot, float x, float y, float z, float w) {
  if (!(run.slots & 1 << slot)) add_slot(slot);
  run.latest[slot] = (Four){x, y, z, w};
  return 1;
}

/* Makes any other call, after those that wait here. */
__attribute__((noinline)) static double send(const char *description, const double *values) {
  hand_over_all();
  return triptych_call(description, values);
}
