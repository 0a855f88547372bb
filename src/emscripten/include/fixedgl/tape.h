/* Records the commands that pass floats, for tape.ts to play. */
#ifndef FIXEDGL_TAPE_H
#define FIXEDGL_TAPE_H
#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif

struct fixedgl_entry {
  int command;
  float x, y, z, w;
};

struct fixedgl_tape {
  /* In bytes. It starts out full, so that the first entry tells tape.ts where it is. */
  int recorded, full;
    struct fixedgl_entry entries[512];
};

__attribute__((weak)) struct fixedgl_tape fixedgl_tape = {0};
void fixedgl_play_tape(struct fixedgl_tape *tape);

__attribute__((weak)) void fixedgl_record(int command, float x, float y, float z, float w) {
  int before = fixedgl_tape.recorded;
  struct fixedgl_entry *entry = (struct fixedgl_entry *)((char *)fixedgl_tape.entries + before);
  entry->command = command;
  entry->x = x;
  entry->y = y;
  entry->z = z;
  entry->w = w;
  fixedgl_tape.recorded = before + (int)sizeof *entry;
  if (before >= fixedgl_tape.full) fixedgl_play_tape(&fixedgl_tape);
}

/* The build writes this: a weak definition of each such command. */
#include <fixedgl/taped-commands.h>

#ifdef __cplusplus
}
#endif

#endif
