/* The few things that GLUT programs written on Windows take from this header. It does not define _WIN32. */
#ifndef FIXEDGL_WINDOWS_H
#define FIXEDGL_WINDOWS_H
#pragma GCC system_header

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define CALLBACK
#define WINAPI
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef TRUE
#define TRUE 1
#define FALSE 0
#endif
#define VOID void
#define MAX_PATH 260
#define BI_RGB 0
#define MB_OK 0x00
#define MB_ICONERROR 0x10
#define MB_ICONSTOP 0x10
#define MB_ICONEXCLAMATION 0x30
#define MB_ICONINFORMATION 0x40
#define IDOK 1
#define TEXT(text) text
#define ZeroMemory(address, length) memset((address), 0, (length))
#define MessageBoxA MessageBox
#if !defined NOMINMAX && !defined __cplusplus
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif

typedef char CHAR, TCHAR, *LPSTR;
typedef const char *LPCSTR, *LPCTSTR;
typedef unsigned char BYTE, UCHAR, *LPBYTE;
typedef short SHORT;
typedef unsigned short WORD, USHORT;
typedef int BOOL, INT, LONG;
typedef unsigned int UINT, DWORD, ULONG;
typedef float FLOAT;
typedef void *LPVOID, *HANDLE, *HWND, *HINSTANCE, *HDC, *HGLRC;
typedef void (*PROC)(void);
typedef struct tagPOINT { LONG x, y; } POINT;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT;

/* The headers of a BMP file. */
typedef struct __attribute__((packed)) tagBITMAPFILEHEADER {
  WORD bfType;
  DWORD bfSize;
  WORD bfReserved1, bfReserved2;
  DWORD bfOffBits;
} BITMAPFILEHEADER;
typedef struct tagBITMAPINFOHEADER {
  DWORD biSize;
  LONG biWidth, biHeight;
  WORD biPlanes, biBitCount;
  DWORD biCompression, biSizeImage;
  LONG biXPelsPerMeter, biYPelsPerMeter;
  DWORD biClrUsed, biClrImportant;
} BITMAPINFOHEADER;
typedef struct tagRGBQUAD { BYTE rgbBlue, rgbGreen, rgbRed, rgbReserved; } RGBQUAD;
typedef struct tagRGBTRIPLE { BYTE rgbtBlue, rgbtGreen, rgbtRed; } RGBTRIPLE;
typedef struct tagBITMAPINFO { BITMAPINFOHEADER bmiHeader; RGBQUAD bmiColors[1]; } BITMAPINFO;

#ifdef __cplusplus
extern "C" {
#endif

void Sleep(DWORD milliseconds);
DWORD GetTickCount(void);
PROC wglGetProcAddress(LPCSTR name);

#ifdef __cplusplus
}
#endif
#define timeGetTime GetTickCount

static __inline__ int MessageBox(HWND window, LPCSTR text, LPCSTR caption, UINT type) {
  fprintf(stderr, "%s: %s\n", caption ? caption : "Error", text);
  return IDOK;
}

#endif
