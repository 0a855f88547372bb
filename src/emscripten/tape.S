// Records the commands that pass floats, for tape.ts to play. The build appends a stub for each such command.

.functype fixedgl_play_tape (i32) -> ()

// The bytes recorded, the bytes at which it is full, then 512 entries: a command and four floats. It starts out full,
// so that the first entry tells tape.ts where it is.
.section .bss.fixedgl_tape,"",@
.p2align 2
fixedgl_tape:
.skip 8 + 512 * 20
.size fixedgl_tape, 8 + 512 * 20

.macro STORE type, argument
  local.get 5
  local.get \argument
  \type\().store fixedgl_tape + 8 + 4 * \argument
.endm

.section .text.fixedgl_record,"",@
fixedgl_record:
  .functype fixedgl_record (i32, f32, f32, f32, f32) -> ()
  .local i32
  i32.const 0
  i32.const 0
  i32.load fixedgl_tape
  local.tee 5
  i32.const 20
  i32.add
  i32.store fixedgl_tape
  STORE i32, 0
  STORE f32, 1
  STORE f32, 2
  STORE f32, 3
  STORE f32, 4
  block
  local.get 5
  i32.const 0
  i32.load fixedgl_tape + 4
  i32.lt_u
  br_if 0
  i32.const fixedgl_tape
  call fixedgl_play_tape
  end_block
  end_function
