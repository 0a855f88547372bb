// What a JS library cannot define: data symbols, and the addresses of functions. It is assembly so that it builds
// under whatever -std the program is given. The build appends the table fixedgl_procedures.

// A GLUT font is the address of a symbol. Each holds its index among the fonts of handles.ts.
.macro FONT name, index
  .section .rodata.\name,"",@
  .weak \name
  .p2align 2
\name:
  .int32 \index
  .size \name, 4
.endm

FONT glutStrokeRoman, 0
FONT glutStrokeMonoRoman, 1
FONT glutBitmap9By15, 2
FONT glutBitmap8By13, 3
FONT glutBitmapTimesRoman10, 4
FONT glutBitmapTimesRoman24, 5
FONT glutBitmapHelvetica10, 6
FONT glutBitmapHelvetica12, 7
FONT glutBitmapHelvetica18, 8

.functype fixedgl_find_procedure (i32, i32) -> (i32)

// The linker's --wrap sends the toolkits' calls here, even if a -lGL earlier on the command line defines them.
.macro FINDER name
  .section .text.\name,"",@
  .weak \name
\name:
  .functype \name (i32) -> (i32)
  local.get 0
  i32.const fixedgl_procedures
  call fixedgl_find_procedure
  end_function
.endm

FINDER glutGetProcAddress
FINDER __wrap_glfwGetProcAddress
FINDER __wrap_SDL_GL_GetProcAddress
FINDER __wrap_eglGetProcAddress
FINDER __wrap_emscripten_webgl_get_proc_address
