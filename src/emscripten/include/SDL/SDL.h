#pragma GCC system_header
#include_next <SDL/SDL.h>
#include <fixedgl/sdl-1.2.h>
