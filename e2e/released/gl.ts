// What 'fixedgl' exported in version 0.1.0. Never edit it: it compiles only while nothing is lost or narrowed.

import * as current from 'fixedgl';

export type {
  Context,
  ContextTarget,
  ContextOptions,
  TexturePixels,
  GLenum,
  GLbitfield,
  GLbyte,
  GLubyte,
  GLshort,
  GLushort,
  GLint,
  GLuint,
  GLsizei,
  GLfloat,
  GLdouble,
  GLboolean,
  OutArray,
  Pointer,
  OutPointer,
  Rgba,
  SetScalar,
  SetVector,
  SetOn,
} from 'fixedgl';

type ContextTarget = HTMLCanvasElement | OffscreenCanvas | WebGL2RenderingContext;
interface ContextOptions {
  alpha?: boolean;
  depth?: boolean;
  stencil?: boolean;
  accum?: boolean;
  antialias?: boolean;
  colorIndex?: boolean;
  doubleBuffer?: boolean;
  manualSwap?: boolean;
  transparent?: boolean;
}
interface Context {
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  makeCurrent(): void;
  swapBuffers(): void;
  setColor(index: number, red: GLfloat, green: GLfloat, blue: GLfloat): void;
  dispose(): void;
}
type GLfloat = number;
type Pointer = ArrayBufferView | readonly number[] | number | null;
interface OutArray {
  readonly length: number;
  [index: number]: number;
}
type Bytes = ArrayBufferView | number | null;
type OutPointer = ArrayBufferView | number[] | number | null;
type SetScalar = (pname: GLenum, param: number | boolean) => void;
type GLenum = number;
type SetVector = (pname: GLenum, params: ArrayLike<number>) => void;
type GLboolean = boolean | number;
type TexturePixels = Pointer | TexImageSource;
type SetMaterial = (face: GLenum, pname: GLenum, param: number) => void;
type SetMaterialVector = (face: GLenum, pname: GLenum, params: ArrayLike<number>) => void;
type SetLight = (light: GLenum, pname: GLenum, param: number) => void;
type SetLightVector = (light: GLenum, pname: GLenum, params: ArrayLike<number>) => void;
type SetOn<T> = (target: GLenum, pname: GLenum, value: T) => void;
type SetGenerator = (coord: GLenum, pname: GLenum, param: number) => void;
type SetGeneratorVector = (coord: GLenum, pname: GLenum, params: ArrayLike<number>) => void;
type ByVector = (x: GLdouble, y: GLdouble, z: GLdouble) => void;
type GLdouble = number;
type ByAngle = (angle: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) => void;

interface Released {
  createContext: (target: ContextTarget, options?: ContextOptions) => Context;
  glPolygonOffsetEXT: (factor: number, bias: number) => void;
  glVertexPointerEXT: (size: number, type: number, stride: number, count: number, pointer: Pointer) => void;
  glNormalPointerEXT: (type: number, stride: number, count: number, pointer: Pointer) => void;
  glColorPointerEXT: (size: number, type: number, stride: number, count: number, pointer: Pointer) => void;
  glIndexPointerEXT: (type: number, stride: number, count: number, pointer: Pointer) => void;
  glTexCoordPointerEXT: (size: number, type: number, stride: number, count: number, pointer: Pointer) => void;
  glEdgeFlagPointerEXT: (stride: number, _count: number, pointer: Pointer) => void;
  glLockArraysEXT: (first: number, count: number) => void;
  glUnlockArraysEXT: () => void;
  glActiveTextureARB: (texture: number) => void;
  glAreTexturesResidentEXT: (n: number, textures: ArrayLike<number>, residences: OutArray) => boolean;
  glArrayElementEXT: (i: number) => void;
  glBeginQueryARB: (target: number, id: number) => void;
  glBindBufferARB: (target: number, buffer: number) => void;
  glBindTextureEXT: (target: number, texture: number) => void;
  glBlendColorEXT: (red: number, green: number, blue: number, alpha: number) => void;
  glBlendEquationEXT: (mode: number) => void;
  glBlendFuncSeparateEXT: (srcRGB: number, dstRGB: number, srcAlpha: number, dstAlpha: number) => void;
  glBufferDataARB: (target: number, size: number, data: Bytes, usage: number) => void;
  glBufferSubDataARB: (target: number, offset: number, size: number, data: Bytes) => void;
  glClientActiveTextureARB: (texture: number) => void;
  glCompressedTexImage1DARB: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexImage2DARB: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexImage3DARB: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage1DARB: (
    target: number,
    level: number,
    xoffset: number,
    width: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage2DARB: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    width: number,
    height: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage3DARB: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCopyTexImage1DEXT: (
    target: number,
    level: number,
    internalformat: number,
    x: number,
    y: number,
    width: number,
    border: number,
  ) => void;
  glCopyTexImage2DEXT: (
    target: number,
    level: number,
    internalformat: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ) => void;
  glCopyTexSubImage1DEXT: (target: number, level: number, xoffset: number, x: number, y: number, width: number) => void;
  glCopyTexSubImage2DEXT: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => void;
  glCopyTexSubImage3DEXT: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => void;
  glDeleteBuffersARB: (n: number, names: ArrayLike<number>) => void;
  glDeleteQueriesARB: (n: number, names: ArrayLike<number>) => void;
  glDeleteTexturesEXT: (n: number, names: ArrayLike<number>) => void;
  glDrawArraysEXT: (mode: number, first: number, count: number) => void;
  glDrawRangeElementsEXT: (
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    indices: Pointer,
  ) => void;
  glEndQueryARB: (target: number) => void;
  glFogCoordPointerEXT: (type: number, stride: number, pointer: Pointer) => void;
  glFogCoorddEXT: (coord: number) => void;
  glFogCoorddvEXT: (coord: ArrayLike<number>) => void;
  glFogCoordfEXT: (coord: number) => void;
  glFogCoordfvEXT: (coord: ArrayLike<number>) => void;
  glGenBuffersARB: (n: number, names: OutArray) => void;
  glGenQueriesARB: (n: number, names: OutArray) => void;
  glGenTexturesEXT: (n: number, names: OutArray) => void;
  glGetBufferParameterivARB: (target: number, pname: number, params: OutArray) => void;
  glGetBufferPointervARB: (target: number, pname: number, params: (Uint8Array<ArrayBufferLike> | null)[]) => void;
  glGetBufferSubDataARB: (target: number, offset: number, size: number, data: Bytes) => void;
  glGetCompressedTexImageARB: (target: number, level: number, img: OutPointer) => void;
  glGetPointervEXT: (pname: number, params: unknown[]) => void;
  glGetQueryObjectivARB: (id: number, pname: number, params: OutArray) => void;
  glGetQueryObjectuivARB: (id: number, pname: number, params: OutArray) => void;
  glGetQueryivARB: (target: number, pname: number, params: OutArray) => void;
  glIsBufferARB: (buffer: number) => boolean;
  glIsQueryARB: (id: number) => boolean;
  glIsTextureEXT: (texture: number) => boolean;
  glLoadTransposeMatrixdARB: (m: ArrayLike<number>) => void;
  glLoadTransposeMatrixfARB: (m: ArrayLike<number>) => void;
  glMapBufferARB: (target: number, access: number) => Uint8Array<ArrayBufferLike> | null;
  glMultTransposeMatrixdARB: (m: ArrayLike<number>) => void;
  glMultTransposeMatrixfARB: (m: ArrayLike<number>) => void;
  glMultiDrawArraysEXT: (mode: number, first: ArrayLike<number>, count: ArrayLike<number>, drawcount: number) => void;
  glMultiDrawElementsEXT: (
    mode: number,
    count: ArrayLike<number>,
    type: number,
    indices: ArrayLike<Pointer>,
    drawcount: number,
  ) => void;
  glMultiTexCoord1dARB: (target: number, s: number) => void;
  glMultiTexCoord1dvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1fARB: (target: number, s: number) => void;
  glMultiTexCoord1fvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1iARB: (target: number, s: number) => void;
  glMultiTexCoord1ivARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1sARB: (target: number, s: number) => void;
  glMultiTexCoord1svARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2dARB: (target: number, s: number, t: number) => void;
  glMultiTexCoord2dvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2fARB: (target: number, s: number, t: number) => void;
  glMultiTexCoord2fvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2iARB: (target: number, s: number, t: number) => void;
  glMultiTexCoord2ivARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2sARB: (target: number, s: number, t: number) => void;
  glMultiTexCoord2svARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3dARB: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3dvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3fARB: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3fvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3iARB: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3ivARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3sARB: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3svARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4dARB: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4dvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4fARB: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4fvARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4iARB: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4ivARB: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4sARB: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4svARB: (target: number, v: ArrayLike<number>) => void;
  glPointParameterfARB: SetScalar;
  glPointParameterfEXT: SetScalar;
  glPointParameterfvARB: SetVector;
  glPointParameterfvEXT: SetVector;
  glPrioritizeTexturesEXT: (n: number, textures: ArrayLike<number>, priorities: ArrayLike<number>) => void;
  glSampleCoverageARB: (value: number, invert: GLboolean) => void;
  glSecondaryColor3bEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3bvEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3dEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3dvEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3fEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3fvEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3iEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3ivEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3sEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3svEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3ubEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3ubvEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3uiEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3uivEXT: (v: ArrayLike<number>) => void;
  glSecondaryColor3usEXT: (red: number, green: number, blue: number) => void;
  glSecondaryColor3usvEXT: (v: ArrayLike<number>) => void;
  glSecondaryColorPointerEXT: (size: number, type: number, stride: number, pointer: Pointer) => void;
  glTexImage3DEXT: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage1DEXT: (
    target: number,
    level: number,
    xoffset: number,
    width: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage2DEXT: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage3DEXT: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glUnmapBufferARB: (target: number) => boolean;
  glWindowPos2dARB: (x: number, y: number) => void;
  glWindowPos2dvARB: (v: ArrayLike<number>) => void;
  glWindowPos2fARB: (x: number, y: number) => void;
  glWindowPos2fvARB: (v: ArrayLike<number>) => void;
  glWindowPos2iARB: (x: number, y: number) => void;
  glWindowPos2ivARB: (v: ArrayLike<number>) => void;
  glWindowPos2sARB: (x: number, y: number) => void;
  glWindowPos2svARB: (v: ArrayLike<number>) => void;
  glWindowPos3dARB: (x: number, y: number, z: number) => void;
  glWindowPos3dvARB: (v: ArrayLike<number>) => void;
  glWindowPos3fARB: (x: number, y: number, z: number) => void;
  glWindowPos3fvARB: (v: ArrayLike<number>) => void;
  glWindowPos3iARB: (x: number, y: number, z: number) => void;
  glWindowPos3ivARB: (v: ArrayLike<number>) => void;
  glWindowPos3sARB: (x: number, y: number, z: number) => void;
  glWindowPos3svARB: (v: ArrayLike<number>) => void;
  glDrawArrays: (mode: number, first: number, count: number) => void;
  glDrawElements: (mode: number, count: number, type: number, indices: Pointer) => void;
  glDrawRangeElements: (
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    indices: Pointer,
  ) => void;
  glMultiDrawArrays: (mode: number, first: ArrayLike<number>, count: ArrayLike<number>, drawcount: number) => void;
  glMultiDrawElements: (
    mode: number,
    count: ArrayLike<number>,
    type: number,
    indices: ArrayLike<Pointer>,
    drawcount: number,
  ) => void;
  glArrayElement: (i: number) => void;
  glPushAttrib: (mask: number) => void;
  glPopAttrib: () => void;
  glPushClientAttrib: (mask: number) => void;
  glPopClientAttrib: () => void;
  glGenBuffers: (n: number, names: OutArray) => void;
  glDeleteBuffers: (n: number, names: ArrayLike<number>) => void;
  glIsBuffer: (buffer: number) => boolean;
  glBindBuffer: (target: number, buffer: number) => void;
  glBufferData: (target: number, size: number, data: Bytes, usage: number) => void;
  glBufferSubData: (target: number, offset: number, size: number, data: Bytes) => void;
  glGetBufferSubData: (target: number, offset: number, size: number, data: Bytes) => void;
  glMapBuffer: (target: number, access: number) => Uint8Array<ArrayBufferLike> | null;
  glUnmapBuffer: (target: number) => boolean;
  glGetBufferParameteriv: (target: number, pname: number, params: OutArray) => void;
  glGetBufferPointerv: (target: number, pname: number, params: (Uint8Array<ArrayBufferLike> | null)[]) => void;
  glEnable: (cap: number) => void;
  glDisable: (cap: number) => void;
  glIsEnabled: (cap: number) => boolean;
  glHint: (target: number, mode: number) => void;
  glCallList: (list: number) => void;
  glGenLists: (range: number) => number;
  glIsList: (list: number) => boolean;
  glDeleteLists: (list: number, range: number) => void;
  glNewList: (list: number, mode: number) => void;
  glEndList: () => void;
  glCallLists: (n: number, type: number, lists: Pointer) => void;
  glListBase: (base: number) => void;
  glMap1f: (target: number, u1: number, u2: number, stride: number, order: number, points: ArrayLike<number>) => void;
  glMap1d: (target: number, u1: number, u2: number, stride: number, order: number, points: ArrayLike<number>) => void;
  glMap2f: (
    target: number,
    u1: number,
    u2: number,
    ustride: number,
    uorder: number,
    v1: number,
    v2: number,
    vstride: number,
    vorder: number,
    points: ArrayLike<number>,
  ) => void;
  glMap2d: (
    target: number,
    u1: number,
    u2: number,
    ustride: number,
    uorder: number,
    v1: number,
    v2: number,
    vstride: number,
    vorder: number,
    points: ArrayLike<number>,
  ) => void;
  glMapGrid1f: (un: number, u1: number, u2: number) => void;
  glMapGrid1d: (un: number, u1: number, u2: number) => void;
  glMapGrid2f: (un: number, u1: number, u2: number, vn: number, v1: number, v2: number) => void;
  glMapGrid2d: (un: number, u1: number, u2: number, vn: number, v1: number, v2: number) => void;
  glEvalPoint1: (i: number) => void;
  glEvalPoint2: (i: number, j: number) => void;
  glEvalMesh1: (mode: number, i1: number, i2: number) => void;
  glEvalMesh2: (mode: number, i1: number, i2: number, j1: number, j2: number) => void;
  glGetMapfv: (target: number, query: number, params: OutArray) => void;
  glGetMapdv: (target: number, query: number, params: OutArray) => void;
  glGetMapiv: (target: number, query: number, params: OutArray) => void;
  glScissor: (x: number, y: number, width: number, height: number) => void;
  glAlphaFunc: (func: number, ref: number) => void;
  glStencilFunc: (func: number, ref: number, mask: number) => void;
  glStencilOp: (fail: number, zfail: number, zpass: number) => void;
  glDepthFunc: (func: number) => void;
  glBlendFunc: (sfactor: number, dfactor: number) => void;
  glBlendFuncSeparate: (srcRGB: number, dstRGB: number, srcAlpha: number, dstAlpha: number) => void;
  glBlendEquation: (mode: number) => void;
  glBlendColor: (red: number, green: number, blue: number, alpha: number) => void;
  glLogicOp: (opcode: number) => void;
  glDrawBuffer: (buf: number) => void;
  glReadBuffer: (src: number) => void;
  glColorMask: (red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) => void;
  glIndexMask: (mask: number) => void;
  glDepthMask: (flag: GLboolean) => void;
  glStencilMask: (mask: number) => void;
  glClearColor: (red: number, green: number, blue: number, alpha: number) => void;
  glClearIndex: (c: number) => void;
  glClearDepth: (depth: number) => void;
  glClearStencil: (s: number) => void;
  glClearAccum: (red: number, green: number, blue: number, alpha: number) => void;
  glClear: (mask: number) => void;
  glAccum: (op: number, value: number) => void;
  glFlush: () => void;
  glFinish: () => void;
  glVertex2d: (x: number, y: number) => void;
  glVertex2dv: (v: ArrayLike<number>) => void;
  glVertex2f: (x: number, y: number) => void;
  glVertex2fv: (v: ArrayLike<number>) => void;
  glVertex2i: (x: number, y: number) => void;
  glVertex2iv: (v: ArrayLike<number>) => void;
  glVertex2s: (x: number, y: number) => void;
  glVertex2sv: (v: ArrayLike<number>) => void;
  glVertex3d: (x: number, y: number, z: number) => void;
  glVertex3dv: (v: ArrayLike<number>) => void;
  glVertex3f: (x: number, y: number, z: number) => void;
  glVertex3fv: (v: ArrayLike<number>) => void;
  glVertex3i: (x: number, y: number, z: number) => void;
  glVertex3iv: (v: ArrayLike<number>) => void;
  glVertex3s: (x: number, y: number, z: number) => void;
  glVertex3sv: (v: ArrayLike<number>) => void;
  glVertex4d: (x: number, y: number, z: number, w: number) => void;
  glVertex4dv: (v: ArrayLike<number>) => void;
  glVertex4f: (x: number, y: number, z: number, w: number) => void;
  glVertex4fv: (v: ArrayLike<number>) => void;
  glVertex4i: (x: number, y: number, z: number, w: number) => void;
  glVertex4iv: (v: ArrayLike<number>) => void;
  glVertex4s: (x: number, y: number, z: number, w: number) => void;
  glVertex4sv: (v: ArrayLike<number>) => void;
  glNormal3b: (nx: number, ny: number, nz: number) => void;
  glNormal3bv: (v: ArrayLike<number>) => void;
  glNormal3d: (nx: number, ny: number, nz: number) => void;
  glNormal3dv: (v: ArrayLike<number>) => void;
  glNormal3f: (nx: number, ny: number, nz: number) => void;
  glNormal3fv: (v: ArrayLike<number>) => void;
  glNormal3i: (nx: number, ny: number, nz: number) => void;
  glNormal3iv: (v: ArrayLike<number>) => void;
  glNormal3s: (nx: number, ny: number, nz: number) => void;
  glNormal3sv: (v: ArrayLike<number>) => void;
  glColor3b: (red: number, green: number, blue: number) => void;
  glColor3bv: (v: ArrayLike<number>) => void;
  glColor3d: (red: number, green: number, blue: number) => void;
  glColor3dv: (v: ArrayLike<number>) => void;
  glColor3f: (red: number, green: number, blue: number) => void;
  glColor3fv: (v: ArrayLike<number>) => void;
  glColor3i: (red: number, green: number, blue: number) => void;
  glColor3iv: (v: ArrayLike<number>) => void;
  glColor3s: (red: number, green: number, blue: number) => void;
  glColor3sv: (v: ArrayLike<number>) => void;
  glColor3ub: (red: number, green: number, blue: number) => void;
  glColor3ubv: (v: ArrayLike<number>) => void;
  glColor3ui: (red: number, green: number, blue: number) => void;
  glColor3uiv: (v: ArrayLike<number>) => void;
  glColor3us: (red: number, green: number, blue: number) => void;
  glColor3usv: (v: ArrayLike<number>) => void;
  glColor4b: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4bv: (v: ArrayLike<number>) => void;
  glColor4d: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4dv: (v: ArrayLike<number>) => void;
  glColor4f: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4fv: (v: ArrayLike<number>) => void;
  glColor4i: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4iv: (v: ArrayLike<number>) => void;
  glColor4s: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4sv: (v: ArrayLike<number>) => void;
  glColor4ub: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4ubv: (v: ArrayLike<number>) => void;
  glColor4ui: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4uiv: (v: ArrayLike<number>) => void;
  glColor4us: (red: number, green: number, blue: number, alpha: number) => void;
  glColor4usv: (v: ArrayLike<number>) => void;
  glSecondaryColor3b: (red: number, green: number, blue: number) => void;
  glSecondaryColor3bv: (v: ArrayLike<number>) => void;
  glSecondaryColor3d: (red: number, green: number, blue: number) => void;
  glSecondaryColor3dv: (v: ArrayLike<number>) => void;
  glSecondaryColor3f: (red: number, green: number, blue: number) => void;
  glSecondaryColor3fv: (v: ArrayLike<number>) => void;
  glSecondaryColor3i: (red: number, green: number, blue: number) => void;
  glSecondaryColor3iv: (v: ArrayLike<number>) => void;
  glSecondaryColor3s: (red: number, green: number, blue: number) => void;
  glSecondaryColor3sv: (v: ArrayLike<number>) => void;
  glSecondaryColor3ub: (red: number, green: number, blue: number) => void;
  glSecondaryColor3ubv: (v: ArrayLike<number>) => void;
  glSecondaryColor3ui: (red: number, green: number, blue: number) => void;
  glSecondaryColor3uiv: (v: ArrayLike<number>) => void;
  glSecondaryColor3us: (red: number, green: number, blue: number) => void;
  glSecondaryColor3usv: (v: ArrayLike<number>) => void;
  glTexCoord1d: (s: number) => void;
  glTexCoord1dv: (v: ArrayLike<number>) => void;
  glTexCoord1f: (s: number) => void;
  glTexCoord1fv: (v: ArrayLike<number>) => void;
  glTexCoord1i: (s: number) => void;
  glTexCoord1iv: (v: ArrayLike<number>) => void;
  glTexCoord1s: (s: number) => void;
  glTexCoord1sv: (v: ArrayLike<number>) => void;
  glTexCoord2d: (s: number, t: number) => void;
  glTexCoord2dv: (v: ArrayLike<number>) => void;
  glTexCoord2f: (s: number, t: number) => void;
  glTexCoord2fv: (v: ArrayLike<number>) => void;
  glTexCoord2i: (s: number, t: number) => void;
  glTexCoord2iv: (v: ArrayLike<number>) => void;
  glTexCoord2s: (s: number, t: number) => void;
  glTexCoord2sv: (v: ArrayLike<number>) => void;
  glTexCoord3d: (s: number, t: number, r: number) => void;
  glTexCoord3dv: (v: ArrayLike<number>) => void;
  glTexCoord3f: (s: number, t: number, r: number) => void;
  glTexCoord3fv: (v: ArrayLike<number>) => void;
  glTexCoord3i: (s: number, t: number, r: number) => void;
  glTexCoord3iv: (v: ArrayLike<number>) => void;
  glTexCoord3s: (s: number, t: number, r: number) => void;
  glTexCoord3sv: (v: ArrayLike<number>) => void;
  glTexCoord4d: (s: number, t: number, r: number, q: number) => void;
  glTexCoord4dv: (v: ArrayLike<number>) => void;
  glTexCoord4f: (s: number, t: number, r: number, q: number) => void;
  glTexCoord4fv: (v: ArrayLike<number>) => void;
  glTexCoord4i: (s: number, t: number, r: number, q: number) => void;
  glTexCoord4iv: (v: ArrayLike<number>) => void;
  glTexCoord4s: (s: number, t: number, r: number, q: number) => void;
  glTexCoord4sv: (v: ArrayLike<number>) => void;
  glMultiTexCoord1d: (target: number, s: number) => void;
  glMultiTexCoord1dv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1f: (target: number, s: number) => void;
  glMultiTexCoord1fv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1i: (target: number, s: number) => void;
  glMultiTexCoord1iv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord1s: (target: number, s: number) => void;
  glMultiTexCoord1sv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2d: (target: number, s: number, t: number) => void;
  glMultiTexCoord2dv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2f: (target: number, s: number, t: number) => void;
  glMultiTexCoord2fv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2i: (target: number, s: number, t: number) => void;
  glMultiTexCoord2iv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord2s: (target: number, s: number, t: number) => void;
  glMultiTexCoord2sv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3d: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3dv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3f: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3fv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3i: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3iv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord3s: (target: number, s: number, t: number, r: number) => void;
  glMultiTexCoord3sv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4d: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4dv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4f: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4fv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4i: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4iv: (target: number, v: ArrayLike<number>) => void;
  glMultiTexCoord4s: (target: number, s: number, t: number, r: number, q: number) => void;
  glMultiTexCoord4sv: (target: number, v: ArrayLike<number>) => void;
  glFogCoordd: (coord: number) => void;
  glFogCoorddv: (coord: ArrayLike<number>) => void;
  glFogCoordf: (coord: number) => void;
  glFogCoordfv: (coord: ArrayLike<number>) => void;
  glIndexd: (c: number) => void;
  glIndexdv: (c: ArrayLike<number>) => void;
  glIndexf: (c: number) => void;
  glIndexfv: (c: ArrayLike<number>) => void;
  glIndexi: (c: number) => void;
  glIndexiv: (c: ArrayLike<number>) => void;
  glIndexs: (c: number) => void;
  glIndexsv: (c: ArrayLike<number>) => void;
  glIndexub: (c: number) => void;
  glIndexubv: (c: ArrayLike<number>) => void;
  glRasterPos2d: (x: number, y: number) => void;
  glRasterPos2dv: (v: ArrayLike<number>) => void;
  glRasterPos2f: (x: number, y: number) => void;
  glRasterPos2fv: (v: ArrayLike<number>) => void;
  glRasterPos2i: (x: number, y: number) => void;
  glRasterPos2iv: (v: ArrayLike<number>) => void;
  glRasterPos2s: (x: number, y: number) => void;
  glRasterPos2sv: (v: ArrayLike<number>) => void;
  glRasterPos3d: (x: number, y: number, z: number) => void;
  glRasterPos3dv: (v: ArrayLike<number>) => void;
  glRasterPos3f: (x: number, y: number, z: number) => void;
  glRasterPos3fv: (v: ArrayLike<number>) => void;
  glRasterPos3i: (x: number, y: number, z: number) => void;
  glRasterPos3iv: (v: ArrayLike<number>) => void;
  glRasterPos3s: (x: number, y: number, z: number) => void;
  glRasterPos3sv: (v: ArrayLike<number>) => void;
  glRasterPos4d: (x: number, y: number, z: number, w: number) => void;
  glRasterPos4dv: (v: ArrayLike<number>) => void;
  glRasterPos4f: (x: number, y: number, z: number, w: number) => void;
  glRasterPos4fv: (v: ArrayLike<number>) => void;
  glRasterPos4i: (x: number, y: number, z: number, w: number) => void;
  glRasterPos4iv: (v: ArrayLike<number>) => void;
  glRasterPos4s: (x: number, y: number, z: number, w: number) => void;
  glRasterPos4sv: (v: ArrayLike<number>) => void;
  glWindowPos2d: (x: number, y: number) => void;
  glWindowPos2dv: (v: ArrayLike<number>) => void;
  glWindowPos2f: (x: number, y: number) => void;
  glWindowPos2fv: (v: ArrayLike<number>) => void;
  glWindowPos2i: (x: number, y: number) => void;
  glWindowPos2iv: (v: ArrayLike<number>) => void;
  glWindowPos2s: (x: number, y: number) => void;
  glWindowPos2sv: (v: ArrayLike<number>) => void;
  glWindowPos3d: (x: number, y: number, z: number) => void;
  glWindowPos3dv: (v: ArrayLike<number>) => void;
  glWindowPos3f: (x: number, y: number, z: number) => void;
  glWindowPos3fv: (v: ArrayLike<number>) => void;
  glWindowPos3i: (x: number, y: number, z: number) => void;
  glWindowPos3iv: (v: ArrayLike<number>) => void;
  glWindowPos3s: (x: number, y: number, z: number) => void;
  glWindowPos3sv: (v: ArrayLike<number>) => void;
  glEvalCoord1d: (u: number) => void;
  glEvalCoord1dv: (u: ArrayLike<number>) => void;
  glEvalCoord1f: (u: number) => void;
  glEvalCoord1fv: (u: ArrayLike<number>) => void;
  glEvalCoord2d: (u: number, v: number) => void;
  glEvalCoord2dv: (u: ArrayLike<number>) => void;
  glEvalCoord2f: (u: number, v: number) => void;
  glEvalCoord2fv: (u: ArrayLike<number>) => void;
  glRectd: (x1: number, y1: number, x2: number, y2: number) => void;
  glRectdv: (v1: ArrayLike<number>, v2: ArrayLike<number>) => void;
  glRectf: (x1: number, y1: number, x2: number, y2: number) => void;
  glRectfv: (v1: ArrayLike<number>, v2: ArrayLike<number>) => void;
  glRecti: (x1: number, y1: number, x2: number, y2: number) => void;
  glRectiv: (v1: ArrayLike<number>, v2: ArrayLike<number>) => void;
  glRects: (x1: number, y1: number, x2: number, y2: number) => void;
  glRectsv: (v1: ArrayLike<number>, v2: ArrayLike<number>) => void;
  glFrontFace: (mode: number) => void;
  glMaterialf: SetMaterial;
  glMateriali: SetMaterial;
  glMaterialfv: SetMaterialVector;
  glMaterialiv: SetMaterialVector;
  glGetMaterialfv: (face: number, pname: number, params: OutArray) => void;
  glGetMaterialiv: (face: number, pname: number, params: OutArray) => void;
  glColorMaterial: (face: number, mode: number) => void;
  glLightf: SetLight;
  glLighti: SetLight;
  glLightfv: SetLightVector;
  glLightiv: SetLightVector;
  glGetLightfv: (light: number, pname: number, params: OutArray) => void;
  glGetLightiv: (light: number, pname: number, params: OutArray) => void;
  glLightModelf: SetScalar;
  glLightModeli: SetScalar;
  glLightModelfv: SetVector;
  glLightModeliv: SetVector;
  glShadeModel: (mode: number) => void;
  glGenQueries: (n: number, names: OutArray) => void;
  glDeleteQueries: (n: number, names: ArrayLike<number>) => void;
  glIsQuery: (id: number) => boolean;
  glBeginQuery: (target: number, id: number) => void;
  glEndQuery: (target: number) => void;
  glGetQueryiv: (target: number, pname: number, params: OutArray) => void;
  glGetQueryObjectiv: (id: number, pname: number, params: OutArray) => void;
  glGetQueryObjectuiv: (id: number, pname: number, params: OutArray) => void;
  glPixelStorei: (pname: number, param: number | boolean) => void;
  glPixelStoref: (pname: number, param: number | boolean) => void;
  glPixelTransferf: (pname: number, param: number | boolean) => void;
  glPixelTransferi: (pname: number, param: number | boolean) => void;
  glPixelMapfv: (map: number, mapsize: number, values: ArrayLike<number>) => void;
  glPixelMapuiv: (map: number, mapsize: number, values: ArrayLike<number>) => void;
  glPixelMapusv: (map: number, mapsize: number, values: ArrayLike<number>) => void;
  glGetPixelMapfv: (map: number, values: OutArray) => void;
  glGetPixelMapuiv: (map: number, values: OutArray) => void;
  glGetPixelMapusv: (map: number, values: OutArray) => void;
  glBitmap: (
    width: number,
    height: number,
    xorig: number,
    yorig: number,
    xmove: number,
    ymove: number,
    bitmap: Pointer,
  ) => void;
  glDrawPixels: (width: number, height: number, format: number, type: number, pixels: Pointer) => void;
  glReadPixels: (
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: OutPointer,
  ) => void;
  glCopyPixels: (x: number, y: number, width: number, height: number, type: number) => void;
  glPixelZoom: (xfactor: number, yfactor: number) => void;
  glBegin: (mode: number) => void;
  glEnd: () => void;
  glEdgeFlag: (flag: GLboolean) => void;
  glEdgeFlagv: (flag: ArrayLike<GLboolean>) => void;
  glPointSize: (size: number) => void;
  glPointParameterf: SetScalar;
  glPointParameteri: SetScalar;
  glPointParameterfv: SetVector;
  glPointParameteriv: SetVector;
  glLineWidth: (width: number) => void;
  glLineStipple: (factor: number, pattern: number) => void;
  glCullFace: (mode: number) => void;
  glPolygonMode: (face: number, mode: number) => void;
  glPolygonOffset: (factor: number, units: number) => void;
  glPolygonStipple: (mask: Pointer) => void;
  glGetPolygonStipple: (mask: OutPointer) => void;
  glSampleCoverage: (value: number, invert: GLboolean) => void;
  glFogf: SetScalar;
  glFogi: SetScalar;
  glFogfv: SetVector;
  glFogiv: SetVector;
  glSelectBuffer: (size: number, buffer: number | OutArray) => void;
  glFeedbackBuffer: (size: number, type: number, buffer: number | OutArray) => void;
  glRenderMode: (mode: number) => number;
  glInitNames: () => void;
  glPushName: (name: number) => void;
  glPopName: () => void;
  glLoadName: (name: number) => void;
  glPassThrough: (token: number) => void;
  glGetBooleanv: (pname: number, params: OutArray) => void;
  glGetIntegerv: (pname: number, params: OutArray) => void;
  glGetFloatv: (pname: number, params: OutArray) => void;
  glGetDoublev: (pname: number, params: OutArray) => void;
  glGetPointerv: (pname: number, params: unknown[]) => void;
  glGetString: (name: number) => string | null;
  glGetError: () => number;
  glCompressedTexImage1D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexImage2D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexImage3D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage1D: (
    target: number,
    level: number,
    xoffset: number,
    width: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage2D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    width: number,
    height: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glCompressedTexSubImage3D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    imageSize: number,
    data: Pointer,
  ) => void;
  glGetCompressedTexImage: (target: number, level: number, img: OutPointer) => void;
  glCopyTexImage1D: (
    target: number,
    level: number,
    internalformat: number,
    x: number,
    y: number,
    width: number,
    border: number,
  ) => void;
  glCopyTexImage2D: (
    target: number,
    level: number,
    internalformat: number,
    x: number,
    y: number,
    width: number,
    height: number,
    border: number,
  ) => void;
  glCopyTexSubImage1D: (target: number, level: number, xoffset: number, x: number, y: number, width: number) => void;
  glCopyTexSubImage2D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => void;
  glCopyTexSubImage3D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ) => void;
  glTexEnvi: SetOn<number>;
  glTexEnvf: SetOn<number>;
  glTexEnvfv: SetOn<ArrayLike<number>>;
  glTexEnviv: SetOn<ArrayLike<number>>;
  glGetTexEnvfv: (target: number, pname: number, params: OutArray) => void;
  glGetTexEnviv: (target: number, pname: number, params: OutArray) => void;
  glTexGeni: SetGenerator;
  glTexGenf: SetGenerator;
  glTexGend: SetGenerator;
  glTexGenfv: SetGeneratorVector;
  glTexGendv: SetGeneratorVector;
  glTexGeniv: SetGeneratorVector;
  glGetTexGenfv: (coord: number, pname: number, params: OutArray) => void;
  glGetTexGendv: (coord: number, pname: number, params: OutArray) => void;
  glGetTexGeniv: (coord: number, pname: number, params: OutArray) => void;
  glTexImage1D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    border: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexImage2D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    border: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexImage3D: (
    target: number,
    level: number,
    internalformat: number,
    width: number,
    height: number,
    depth: number,
    border: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage1D: (
    target: number,
    level: number,
    xoffset: number,
    width: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage2D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glTexSubImage3D: (
    target: number,
    level: number,
    xoffset: number,
    yoffset: number,
    zoffset: number,
    width: number,
    height: number,
    depth: number,
    format: number,
    type: number,
    pixels: TexturePixels,
  ) => void;
  glActiveTexture: (texture: number) => void;
  glGenTextures: (n: number, names: OutArray) => void;
  glDeleteTextures: (n: number, names: ArrayLike<number>) => void;
  glIsTexture: (texture: number) => boolean;
  glBindTexture: (target: number, texture: number) => void;
  glAreTexturesResident: (n: number, textures: ArrayLike<number>, residences: OutArray) => boolean;
  glPrioritizeTextures: (n: number, textures: ArrayLike<number>, priorities: ArrayLike<number>) => void;
  glTexParameteri: SetOn<number | boolean>;
  glTexParameterf: SetOn<number | boolean>;
  glTexParameterfv: SetOn<ArrayLike<number>>;
  glTexParameteriv: SetOn<ArrayLike<number>>;
  glGetTexParameterfv: (target: number, pname: number, params: OutArray) => void;
  glGetTexParameteriv: (target: number, pname: number, params: OutArray) => void;
  glGetTexLevelParameteriv: (target: number, level: number, pname: number, params: OutArray) => void;
  glGetTexLevelParameterfv: (target: number, level: number, pname: number, params: OutArray) => void;
  glGetTexImage: (target: number, level: number, format: number, type: number, pixels: OutPointer) => void;
  glMatrixMode: (mode: number) => void;
  glPushMatrix: () => void;
  glPopMatrix: () => void;
  glLoadIdentity: () => void;
  glLoadMatrixf: (m: ArrayLike<number>) => void;
  glLoadMatrixd: (m: ArrayLike<number>) => void;
  glMultMatrixf: (m: ArrayLike<number>) => void;
  glMultMatrixd: (m: ArrayLike<number>) => void;
  glLoadTransposeMatrixf: (m: ArrayLike<number>) => void;
  glLoadTransposeMatrixd: (m: ArrayLike<number>) => void;
  glMultTransposeMatrixf: (m: ArrayLike<number>) => void;
  glMultTransposeMatrixd: (m: ArrayLike<number>) => void;
  glTranslatef: ByVector;
  glTranslated: ByVector;
  glScalef: ByVector;
  glScaled: ByVector;
  glRotatef: ByAngle;
  glRotated: ByAngle;
  glOrtho: (left: number, right: number, bottom: number, top: number, near: number, far: number) => void;
  glFrustum: (left: number, right: number, bottom: number, top: number, near: number, far: number) => void;
  glViewport: (x: number, y: number, width: number, height: number) => void;
  glDepthRange: (near: number, far: number) => void;
  glClipPlane: (plane: number, equation: ArrayLike<number>) => void;
  glGetClipPlane: (plane: number, params: OutArray) => void;
  glVertexPointer: (size: number, type: number, stride: number, pointer: Pointer) => void;
  glNormalPointer: (type: number, stride: number, pointer: Pointer) => void;
  glColorPointer: (size: number, type: number, stride: number, pointer: Pointer) => void;
  glSecondaryColorPointer: (size: number, type: number, stride: number, pointer: Pointer) => void;
  glIndexPointer: (type: number, stride: number, pointer: Pointer) => void;
  glFogCoordPointer: (type: number, stride: number, pointer: Pointer) => void;
  glTexCoordPointer: (size: number, type: number, stride: number, pointer: Pointer) => void;
  glEdgeFlagPointer: (stride: number, pointer: Pointer) => void;
  glEnableClientState: (array: number) => void;
  glDisableClientState: (array: number) => void;
  glClientActiveTexture: (texture: number) => void;
  glInterleavedArrays: (format: number, stride: number, pointer: Pointer) => void;
  GL_DEPTH_BUFFER_BIT: 256;
  GL_STENCIL_BUFFER_BIT: 1024;
  GL_COLOR_BUFFER_BIT: 16384;
  GL_FALSE: 0;
  GL_TRUE: 1;
  GL_POINTS: 0;
  GL_LINES: 1;
  GL_LINE_LOOP: 2;
  GL_LINE_STRIP: 3;
  GL_TRIANGLES: 4;
  GL_TRIANGLE_STRIP: 5;
  GL_TRIANGLE_FAN: 6;
  GL_QUADS: 7;
  GL_NEVER: 512;
  GL_LESS: 513;
  GL_EQUAL: 514;
  GL_LEQUAL: 515;
  GL_GREATER: 516;
  GL_NOTEQUAL: 517;
  GL_GEQUAL: 518;
  GL_ALWAYS: 519;
  GL_ZERO: 0;
  GL_ONE: 1;
  GL_SRC_COLOR: 768;
  GL_ONE_MINUS_SRC_COLOR: 769;
  GL_SRC_ALPHA: 770;
  GL_ONE_MINUS_SRC_ALPHA: 771;
  GL_DST_ALPHA: 772;
  GL_ONE_MINUS_DST_ALPHA: 773;
  GL_DST_COLOR: 774;
  GL_ONE_MINUS_DST_COLOR: 775;
  GL_SRC_ALPHA_SATURATE: 776;
  GL_NONE: 0;
  GL_FRONT_LEFT: 1024;
  GL_FRONT_RIGHT: 1025;
  GL_BACK_LEFT: 1026;
  GL_BACK_RIGHT: 1027;
  GL_FRONT: 1028;
  GL_BACK: 1029;
  GL_LEFT: 1030;
  GL_RIGHT: 1031;
  GL_FRONT_AND_BACK: 1032;
  GL_NO_ERROR: 0;
  GL_INVALID_ENUM: 1280;
  GL_INVALID_VALUE: 1281;
  GL_INVALID_OPERATION: 1282;
  GL_OUT_OF_MEMORY: 1285;
  GL_CW: 2304;
  GL_CCW: 2305;
  GL_POINT_SIZE: 2833;
  GL_POINT_SIZE_RANGE: 2834;
  GL_POINT_SIZE_GRANULARITY: 2835;
  GL_LINE_SMOOTH: 2848;
  GL_LINE_WIDTH: 2849;
  GL_LINE_WIDTH_RANGE: 2850;
  GL_LINE_WIDTH_GRANULARITY: 2851;
  GL_POLYGON_MODE: 2880;
  GL_POLYGON_SMOOTH: 2881;
  GL_CULL_FACE: 2884;
  GL_CULL_FACE_MODE: 2885;
  GL_FRONT_FACE: 2886;
  GL_DEPTH_RANGE: 2928;
  GL_DEPTH_TEST: 2929;
  GL_DEPTH_WRITEMASK: 2930;
  GL_DEPTH_CLEAR_VALUE: 2931;
  GL_DEPTH_FUNC: 2932;
  GL_STENCIL_TEST: 2960;
  GL_STENCIL_CLEAR_VALUE: 2961;
  GL_STENCIL_FUNC: 2962;
  GL_STENCIL_VALUE_MASK: 2963;
  GL_STENCIL_FAIL: 2964;
  GL_STENCIL_PASS_DEPTH_FAIL: 2965;
  GL_STENCIL_PASS_DEPTH_PASS: 2966;
  GL_STENCIL_REF: 2967;
  GL_STENCIL_WRITEMASK: 2968;
  GL_VIEWPORT: 2978;
  GL_DITHER: 3024;
  GL_BLEND_DST: 3040;
  GL_BLEND_SRC: 3041;
  GL_BLEND: 3042;
  GL_LOGIC_OP_MODE: 3056;
  GL_DRAW_BUFFER: 3073;
  GL_READ_BUFFER: 3074;
  GL_SCISSOR_BOX: 3088;
  GL_SCISSOR_TEST: 3089;
  GL_COLOR_CLEAR_VALUE: 3106;
  GL_COLOR_WRITEMASK: 3107;
  GL_DOUBLEBUFFER: 3122;
  GL_STEREO: 3123;
  GL_LINE_SMOOTH_HINT: 3154;
  GL_POLYGON_SMOOTH_HINT: 3155;
  GL_UNPACK_SWAP_BYTES: 3312;
  GL_UNPACK_LSB_FIRST: 3313;
  GL_UNPACK_ROW_LENGTH: 3314;
  GL_UNPACK_SKIP_ROWS: 3315;
  GL_UNPACK_SKIP_PIXELS: 3316;
  GL_UNPACK_ALIGNMENT: 3317;
  GL_PACK_SWAP_BYTES: 3328;
  GL_PACK_LSB_FIRST: 3329;
  GL_PACK_ROW_LENGTH: 3330;
  GL_PACK_SKIP_ROWS: 3331;
  GL_PACK_SKIP_PIXELS: 3332;
  GL_PACK_ALIGNMENT: 3333;
  GL_MAX_TEXTURE_SIZE: 3379;
  GL_MAX_VIEWPORT_DIMS: 3386;
  GL_SUBPIXEL_BITS: 3408;
  GL_TEXTURE_1D: 3552;
  GL_TEXTURE_2D: 3553;
  GL_TEXTURE_WIDTH: 4096;
  GL_TEXTURE_HEIGHT: 4097;
  GL_TEXTURE_BORDER_COLOR: 4100;
  GL_DONT_CARE: 4352;
  GL_FASTEST: 4353;
  GL_NICEST: 4354;
  GL_BYTE: 5120;
  GL_UNSIGNED_BYTE: 5121;
  GL_SHORT: 5122;
  GL_UNSIGNED_SHORT: 5123;
  GL_INT: 5124;
  GL_UNSIGNED_INT: 5125;
  GL_FLOAT: 5126;
  GL_STACK_OVERFLOW: 1283;
  GL_STACK_UNDERFLOW: 1284;
  GL_CLEAR: 5376;
  GL_AND: 5377;
  GL_AND_REVERSE: 5378;
  GL_COPY: 5379;
  GL_AND_INVERTED: 5380;
  GL_NOOP: 5381;
  GL_XOR: 5382;
  GL_OR: 5383;
  GL_NOR: 5384;
  GL_EQUIV: 5385;
  GL_INVERT: 5386;
  GL_OR_REVERSE: 5387;
  GL_COPY_INVERTED: 5388;
  GL_OR_INVERTED: 5389;
  GL_NAND: 5390;
  GL_SET: 5391;
  GL_TEXTURE: 5890;
  GL_COLOR: 6144;
  GL_DEPTH: 6145;
  GL_STENCIL: 6146;
  GL_STENCIL_INDEX: 6401;
  GL_DEPTH_COMPONENT: 6402;
  GL_RED: 6403;
  GL_GREEN: 6404;
  GL_BLUE: 6405;
  GL_ALPHA: 6406;
  GL_RGB: 6407;
  GL_RGBA: 6408;
  GL_POINT: 6912;
  GL_LINE: 6913;
  GL_FILL: 6914;
  GL_KEEP: 7680;
  GL_REPLACE: 7681;
  GL_INCR: 7682;
  GL_DECR: 7683;
  GL_VENDOR: 7936;
  GL_RENDERER: 7937;
  GL_VERSION: 7938;
  GL_EXTENSIONS: 7939;
  GL_NEAREST: 9728;
  GL_LINEAR: 9729;
  GL_NEAREST_MIPMAP_NEAREST: 9984;
  GL_LINEAR_MIPMAP_NEAREST: 9985;
  GL_NEAREST_MIPMAP_LINEAR: 9986;
  GL_LINEAR_MIPMAP_LINEAR: 9987;
  GL_TEXTURE_MAG_FILTER: 10240;
  GL_TEXTURE_MIN_FILTER: 10241;
  GL_TEXTURE_WRAP_S: 10242;
  GL_TEXTURE_WRAP_T: 10243;
  GL_REPEAT: 10497;
  GL_CURRENT_BIT: 1;
  GL_POINT_BIT: 2;
  GL_LINE_BIT: 4;
  GL_POLYGON_BIT: 8;
  GL_POLYGON_STIPPLE_BIT: 16;
  GL_PIXEL_MODE_BIT: 32;
  GL_LIGHTING_BIT: 64;
  GL_FOG_BIT: 128;
  GL_ACCUM_BUFFER_BIT: 512;
  GL_VIEWPORT_BIT: 2048;
  GL_TRANSFORM_BIT: 4096;
  GL_ENABLE_BIT: 8192;
  GL_HINT_BIT: 32768;
  GL_EVAL_BIT: 65536;
  GL_LIST_BIT: 131072;
  GL_TEXTURE_BIT: 262144;
  GL_SCISSOR_BIT: 524288;
  GL_ALL_ATTRIB_BITS: 4294967295;
  GL_QUAD_STRIP: 8;
  GL_POLYGON: 9;
  GL_ACCUM: 256;
  GL_LOAD: 257;
  GL_RETURN: 258;
  GL_MULT: 259;
  GL_ADD: 260;
  GL_AUX0: 1033;
  GL_AUX1: 1034;
  GL_AUX2: 1035;
  GL_AUX3: 1036;
  GL_2D: 1536;
  GL_3D: 1537;
  GL_3D_COLOR: 1538;
  GL_3D_COLOR_TEXTURE: 1539;
  GL_4D_COLOR_TEXTURE: 1540;
  GL_PASS_THROUGH_TOKEN: 1792;
  GL_POINT_TOKEN: 1793;
  GL_LINE_TOKEN: 1794;
  GL_POLYGON_TOKEN: 1795;
  GL_BITMAP_TOKEN: 1796;
  GL_DRAW_PIXEL_TOKEN: 1797;
  GL_COPY_PIXEL_TOKEN: 1798;
  GL_LINE_RESET_TOKEN: 1799;
  GL_EXP: 2048;
  GL_EXP2: 2049;
  GL_COEFF: 2560;
  GL_ORDER: 2561;
  GL_DOMAIN: 2562;
  GL_PIXEL_MAP_I_TO_I: 3184;
  GL_PIXEL_MAP_S_TO_S: 3185;
  GL_PIXEL_MAP_I_TO_R: 3186;
  GL_PIXEL_MAP_I_TO_G: 3187;
  GL_PIXEL_MAP_I_TO_B: 3188;
  GL_PIXEL_MAP_I_TO_A: 3189;
  GL_PIXEL_MAP_R_TO_R: 3190;
  GL_PIXEL_MAP_G_TO_G: 3191;
  GL_PIXEL_MAP_B_TO_B: 3192;
  GL_PIXEL_MAP_A_TO_A: 3193;
  GL_CURRENT_COLOR: 2816;
  GL_CURRENT_INDEX: 2817;
  GL_CURRENT_NORMAL: 2818;
  GL_CURRENT_TEXTURE_COORDS: 2819;
  GL_CURRENT_RASTER_COLOR: 2820;
  GL_CURRENT_RASTER_INDEX: 2821;
  GL_CURRENT_RASTER_TEXTURE_COORDS: 2822;
  GL_CURRENT_RASTER_POSITION: 2823;
  GL_CURRENT_RASTER_POSITION_VALID: 2824;
  GL_CURRENT_RASTER_DISTANCE: 2825;
  GL_POINT_SMOOTH: 2832;
  GL_LINE_STIPPLE: 2852;
  GL_LINE_STIPPLE_PATTERN: 2853;
  GL_LINE_STIPPLE_REPEAT: 2854;
  GL_LIST_MODE: 2864;
  GL_MAX_LIST_NESTING: 2865;
  GL_LIST_BASE: 2866;
  GL_LIST_INDEX: 2867;
  GL_POLYGON_STIPPLE: 2882;
  GL_EDGE_FLAG: 2883;
  GL_LIGHTING: 2896;
  GL_LIGHT_MODEL_LOCAL_VIEWER: 2897;
  GL_LIGHT_MODEL_TWO_SIDE: 2898;
  GL_LIGHT_MODEL_AMBIENT: 2899;
  GL_SHADE_MODEL: 2900;
  GL_COLOR_MATERIAL_FACE: 2901;
  GL_COLOR_MATERIAL_PARAMETER: 2902;
  GL_COLOR_MATERIAL: 2903;
  GL_FOG: 2912;
  GL_FOG_INDEX: 2913;
  GL_FOG_DENSITY: 2914;
  GL_FOG_START: 2915;
  GL_FOG_END: 2916;
  GL_FOG_MODE: 2917;
  GL_FOG_COLOR: 2918;
  GL_ACCUM_CLEAR_VALUE: 2944;
  GL_MATRIX_MODE: 2976;
  GL_NORMALIZE: 2977;
  GL_MODELVIEW_STACK_DEPTH: 2979;
  GL_PROJECTION_STACK_DEPTH: 2980;
  GL_TEXTURE_STACK_DEPTH: 2981;
  GL_MODELVIEW_MATRIX: 2982;
  GL_PROJECTION_MATRIX: 2983;
  GL_TEXTURE_MATRIX: 2984;
  GL_ATTRIB_STACK_DEPTH: 2992;
  GL_ALPHA_TEST: 3008;
  GL_ALPHA_TEST_FUNC: 3009;
  GL_ALPHA_TEST_REF: 3010;
  GL_LOGIC_OP: 3057;
  GL_AUX_BUFFERS: 3072;
  GL_INDEX_CLEAR_VALUE: 3104;
  GL_INDEX_WRITEMASK: 3105;
  GL_INDEX_MODE: 3120;
  GL_RGBA_MODE: 3121;
  GL_RENDER_MODE: 3136;
  GL_PERSPECTIVE_CORRECTION_HINT: 3152;
  GL_POINT_SMOOTH_HINT: 3153;
  GL_FOG_HINT: 3156;
  GL_TEXTURE_GEN_S: 3168;
  GL_TEXTURE_GEN_T: 3169;
  GL_TEXTURE_GEN_R: 3170;
  GL_TEXTURE_GEN_Q: 3171;
  GL_PIXEL_MAP_I_TO_I_SIZE: 3248;
  GL_PIXEL_MAP_S_TO_S_SIZE: 3249;
  GL_PIXEL_MAP_I_TO_R_SIZE: 3250;
  GL_PIXEL_MAP_I_TO_G_SIZE: 3251;
  GL_PIXEL_MAP_I_TO_B_SIZE: 3252;
  GL_PIXEL_MAP_I_TO_A_SIZE: 3253;
  GL_PIXEL_MAP_R_TO_R_SIZE: 3254;
  GL_PIXEL_MAP_G_TO_G_SIZE: 3255;
  GL_PIXEL_MAP_B_TO_B_SIZE: 3256;
  GL_PIXEL_MAP_A_TO_A_SIZE: 3257;
  GL_MAP_COLOR: 3344;
  GL_MAP_STENCIL: 3345;
  GL_INDEX_SHIFT: 3346;
  GL_INDEX_OFFSET: 3347;
  GL_RED_SCALE: 3348;
  GL_RED_BIAS: 3349;
  GL_ZOOM_X: 3350;
  GL_ZOOM_Y: 3351;
  GL_GREEN_SCALE: 3352;
  GL_GREEN_BIAS: 3353;
  GL_BLUE_SCALE: 3354;
  GL_BLUE_BIAS: 3355;
  GL_ALPHA_SCALE: 3356;
  GL_ALPHA_BIAS: 3357;
  GL_DEPTH_SCALE: 3358;
  GL_DEPTH_BIAS: 3359;
  GL_MAX_EVAL_ORDER: 3376;
  GL_MAX_LIGHTS: 3377;
  GL_MAX_CLIP_PLANES: 3378;
  GL_MAX_PIXEL_MAP_TABLE: 3380;
  GL_MAX_ATTRIB_STACK_DEPTH: 3381;
  GL_MAX_MODELVIEW_STACK_DEPTH: 3382;
  GL_MAX_NAME_STACK_DEPTH: 3383;
  GL_MAX_PROJECTION_STACK_DEPTH: 3384;
  GL_MAX_TEXTURE_STACK_DEPTH: 3385;
  GL_INDEX_BITS: 3409;
  GL_RED_BITS: 3410;
  GL_GREEN_BITS: 3411;
  GL_BLUE_BITS: 3412;
  GL_ALPHA_BITS: 3413;
  GL_DEPTH_BITS: 3414;
  GL_STENCIL_BITS: 3415;
  GL_ACCUM_RED_BITS: 3416;
  GL_ACCUM_GREEN_BITS: 3417;
  GL_ACCUM_BLUE_BITS: 3418;
  GL_ACCUM_ALPHA_BITS: 3419;
  GL_NAME_STACK_DEPTH: 3440;
  GL_AUTO_NORMAL: 3456;
  GL_MAP1_COLOR_4: 3472;
  GL_MAP1_INDEX: 3473;
  GL_MAP1_NORMAL: 3474;
  GL_MAP1_TEXTURE_COORD_1: 3475;
  GL_MAP1_TEXTURE_COORD_2: 3476;
  GL_MAP1_TEXTURE_COORD_3: 3477;
  GL_MAP1_TEXTURE_COORD_4: 3478;
  GL_MAP1_VERTEX_3: 3479;
  GL_MAP1_VERTEX_4: 3480;
  GL_MAP2_COLOR_4: 3504;
  GL_MAP2_INDEX: 3505;
  GL_MAP2_NORMAL: 3506;
  GL_MAP2_TEXTURE_COORD_1: 3507;
  GL_MAP2_TEXTURE_COORD_2: 3508;
  GL_MAP2_TEXTURE_COORD_3: 3509;
  GL_MAP2_TEXTURE_COORD_4: 3510;
  GL_MAP2_VERTEX_3: 3511;
  GL_MAP2_VERTEX_4: 3512;
  GL_MAP1_GRID_DOMAIN: 3536;
  GL_MAP1_GRID_SEGMENTS: 3537;
  GL_MAP2_GRID_DOMAIN: 3538;
  GL_MAP2_GRID_SEGMENTS: 3539;
  GL_TEXTURE_COMPONENTS: 4099;
  GL_TEXTURE_BORDER: 4101;
  GL_AMBIENT: 4608;
  GL_DIFFUSE: 4609;
  GL_SPECULAR: 4610;
  GL_POSITION: 4611;
  GL_SPOT_DIRECTION: 4612;
  GL_SPOT_EXPONENT: 4613;
  GL_SPOT_CUTOFF: 4614;
  GL_CONSTANT_ATTENUATION: 4615;
  GL_LINEAR_ATTENUATION: 4616;
  GL_QUADRATIC_ATTENUATION: 4617;
  GL_COMPILE: 4864;
  GL_COMPILE_AND_EXECUTE: 4865;
  GL_2_BYTES: 5127;
  GL_3_BYTES: 5128;
  GL_4_BYTES: 5129;
  GL_EMISSION: 5632;
  GL_SHININESS: 5633;
  GL_AMBIENT_AND_DIFFUSE: 5634;
  GL_COLOR_INDEXES: 5635;
  GL_MODELVIEW: 5888;
  GL_PROJECTION: 5889;
  GL_COLOR_INDEX: 6400;
  GL_LUMINANCE: 6409;
  GL_LUMINANCE_ALPHA: 6410;
  GL_BITMAP: 6656;
  GL_RENDER: 7168;
  GL_FEEDBACK: 7169;
  GL_SELECT: 7170;
  GL_FLAT: 7424;
  GL_SMOOTH: 7425;
  GL_S: 8192;
  GL_T: 8193;
  GL_R: 8194;
  GL_Q: 8195;
  GL_MODULATE: 8448;
  GL_DECAL: 8449;
  GL_TEXTURE_ENV_MODE: 8704;
  GL_TEXTURE_ENV_COLOR: 8705;
  GL_TEXTURE_ENV: 8960;
  GL_EYE_LINEAR: 9216;
  GL_OBJECT_LINEAR: 9217;
  GL_SPHERE_MAP: 9218;
  GL_TEXTURE_GEN_MODE: 9472;
  GL_OBJECT_PLANE: 9473;
  GL_EYE_PLANE: 9474;
  GL_CLAMP: 10496;
  GL_CLIP_PLANE0: 12288;
  GL_CLIP_PLANE1: 12289;
  GL_CLIP_PLANE2: 12290;
  GL_CLIP_PLANE3: 12291;
  GL_CLIP_PLANE4: 12292;
  GL_CLIP_PLANE5: 12293;
  GL_LIGHT0: 16384;
  GL_LIGHT1: 16385;
  GL_LIGHT2: 16386;
  GL_LIGHT3: 16387;
  GL_LIGHT4: 16388;
  GL_LIGHT5: 16389;
  GL_LIGHT6: 16390;
  GL_LIGHT7: 16391;
  GL_COLOR_LOGIC_OP: 3058;
  GL_POLYGON_OFFSET_UNITS: 10752;
  GL_POLYGON_OFFSET_POINT: 10753;
  GL_POLYGON_OFFSET_LINE: 10754;
  GL_POLYGON_OFFSET_FILL: 32823;
  GL_POLYGON_OFFSET_FACTOR: 32824;
  GL_TEXTURE_BINDING_1D: 32872;
  GL_TEXTURE_BINDING_2D: 32873;
  GL_TEXTURE_INTERNAL_FORMAT: 4099;
  GL_TEXTURE_RED_SIZE: 32860;
  GL_TEXTURE_GREEN_SIZE: 32861;
  GL_TEXTURE_BLUE_SIZE: 32862;
  GL_TEXTURE_ALPHA_SIZE: 32863;
  GL_DOUBLE: 5130;
  GL_PROXY_TEXTURE_1D: 32867;
  GL_PROXY_TEXTURE_2D: 32868;
  GL_R3_G3_B2: 10768;
  GL_RGB4: 32847;
  GL_RGB5: 32848;
  GL_RGB8: 32849;
  GL_RGB10: 32850;
  GL_RGB12: 32851;
  GL_RGB16: 32852;
  GL_RGBA2: 32853;
  GL_RGBA4: 32854;
  GL_RGB5_A1: 32855;
  GL_RGBA8: 32856;
  GL_RGB10_A2: 32857;
  GL_RGBA12: 32858;
  GL_RGBA16: 32859;
  GL_CLIENT_PIXEL_STORE_BIT: 1;
  GL_CLIENT_VERTEX_ARRAY_BIT: 2;
  GL_CLIENT_ALL_ATTRIB_BITS: 4294967295;
  GL_VERTEX_ARRAY_POINTER: 32910;
  GL_NORMAL_ARRAY_POINTER: 32911;
  GL_COLOR_ARRAY_POINTER: 32912;
  GL_INDEX_ARRAY_POINTER: 32913;
  GL_TEXTURE_COORD_ARRAY_POINTER: 32914;
  GL_EDGE_FLAG_ARRAY_POINTER: 32915;
  GL_FEEDBACK_BUFFER_POINTER: 3568;
  GL_SELECTION_BUFFER_POINTER: 3571;
  GL_CLIENT_ATTRIB_STACK_DEPTH: 2993;
  GL_INDEX_LOGIC_OP: 3057;
  GL_MAX_CLIENT_ATTRIB_STACK_DEPTH: 3387;
  GL_FEEDBACK_BUFFER_SIZE: 3569;
  GL_FEEDBACK_BUFFER_TYPE: 3570;
  GL_SELECTION_BUFFER_SIZE: 3572;
  GL_VERTEX_ARRAY: 32884;
  GL_NORMAL_ARRAY: 32885;
  GL_COLOR_ARRAY: 32886;
  GL_INDEX_ARRAY: 32887;
  GL_TEXTURE_COORD_ARRAY: 32888;
  GL_EDGE_FLAG_ARRAY: 32889;
  GL_VERTEX_ARRAY_SIZE: 32890;
  GL_VERTEX_ARRAY_TYPE: 32891;
  GL_VERTEX_ARRAY_STRIDE: 32892;
  GL_NORMAL_ARRAY_TYPE: 32894;
  GL_NORMAL_ARRAY_STRIDE: 32895;
  GL_COLOR_ARRAY_SIZE: 32897;
  GL_COLOR_ARRAY_TYPE: 32898;
  GL_COLOR_ARRAY_STRIDE: 32899;
  GL_INDEX_ARRAY_TYPE: 32901;
  GL_INDEX_ARRAY_STRIDE: 32902;
  GL_TEXTURE_COORD_ARRAY_SIZE: 32904;
  GL_TEXTURE_COORD_ARRAY_TYPE: 32905;
  GL_TEXTURE_COORD_ARRAY_STRIDE: 32906;
  GL_EDGE_FLAG_ARRAY_STRIDE: 32908;
  GL_TEXTURE_LUMINANCE_SIZE: 32864;
  GL_TEXTURE_INTENSITY_SIZE: 32865;
  GL_TEXTURE_PRIORITY: 32870;
  GL_TEXTURE_RESIDENT: 32871;
  GL_ALPHA4: 32827;
  GL_ALPHA8: 32828;
  GL_ALPHA12: 32829;
  GL_ALPHA16: 32830;
  GL_LUMINANCE4: 32831;
  GL_LUMINANCE8: 32832;
  GL_LUMINANCE12: 32833;
  GL_LUMINANCE16: 32834;
  GL_LUMINANCE4_ALPHA4: 32835;
  GL_LUMINANCE6_ALPHA2: 32836;
  GL_LUMINANCE8_ALPHA8: 32837;
  GL_LUMINANCE12_ALPHA4: 32838;
  GL_LUMINANCE12_ALPHA12: 32839;
  GL_LUMINANCE16_ALPHA16: 32840;
  GL_INTENSITY: 32841;
  GL_INTENSITY4: 32842;
  GL_INTENSITY8: 32843;
  GL_INTENSITY12: 32844;
  GL_INTENSITY16: 32845;
  GL_V2F: 10784;
  GL_V3F: 10785;
  GL_C4UB_V2F: 10786;
  GL_C4UB_V3F: 10787;
  GL_C3F_V3F: 10788;
  GL_N3F_V3F: 10789;
  GL_C4F_N3F_V3F: 10790;
  GL_T2F_V3F: 10791;
  GL_T4F_V4F: 10792;
  GL_T2F_C4UB_V3F: 10793;
  GL_T2F_C3F_V3F: 10794;
  GL_T2F_N3F_V3F: 10795;
  GL_T2F_C4F_N3F_V3F: 10796;
  GL_T4F_C4F_N3F_V4F: 10797;
  GL_UNSIGNED_BYTE_3_3_2: 32818;
  GL_UNSIGNED_SHORT_4_4_4_4: 32819;
  GL_UNSIGNED_SHORT_5_5_5_1: 32820;
  GL_UNSIGNED_INT_8_8_8_8: 32821;
  GL_UNSIGNED_INT_10_10_10_2: 32822;
  GL_TEXTURE_BINDING_3D: 32874;
  GL_PACK_SKIP_IMAGES: 32875;
  GL_PACK_IMAGE_HEIGHT: 32876;
  GL_UNPACK_SKIP_IMAGES: 32877;
  GL_UNPACK_IMAGE_HEIGHT: 32878;
  GL_TEXTURE_3D: 32879;
  GL_PROXY_TEXTURE_3D: 32880;
  GL_TEXTURE_DEPTH: 32881;
  GL_TEXTURE_WRAP_R: 32882;
  GL_MAX_3D_TEXTURE_SIZE: 32883;
  GL_UNSIGNED_BYTE_2_3_3_REV: 33634;
  GL_UNSIGNED_SHORT_5_6_5: 33635;
  GL_UNSIGNED_SHORT_5_6_5_REV: 33636;
  GL_UNSIGNED_SHORT_4_4_4_4_REV: 33637;
  GL_UNSIGNED_SHORT_1_5_5_5_REV: 33638;
  GL_UNSIGNED_INT_8_8_8_8_REV: 33639;
  GL_UNSIGNED_INT_2_10_10_10_REV: 33640;
  GL_BGR: 32992;
  GL_BGRA: 32993;
  GL_MAX_ELEMENTS_VERTICES: 33000;
  GL_MAX_ELEMENTS_INDICES: 33001;
  GL_CLAMP_TO_EDGE: 33071;
  GL_TEXTURE_MIN_LOD: 33082;
  GL_TEXTURE_MAX_LOD: 33083;
  GL_TEXTURE_BASE_LEVEL: 33084;
  GL_TEXTURE_MAX_LEVEL: 33085;
  GL_SMOOTH_POINT_SIZE_RANGE: 2834;
  GL_SMOOTH_POINT_SIZE_GRANULARITY: 2835;
  GL_SMOOTH_LINE_WIDTH_RANGE: 2850;
  GL_SMOOTH_LINE_WIDTH_GRANULARITY: 2851;
  GL_ALIASED_LINE_WIDTH_RANGE: 33902;
  GL_RESCALE_NORMAL: 32826;
  GL_LIGHT_MODEL_COLOR_CONTROL: 33272;
  GL_SINGLE_COLOR: 33273;
  GL_SEPARATE_SPECULAR_COLOR: 33274;
  GL_ALIASED_POINT_SIZE_RANGE: 33901;
  GL_TEXTURE0: 33984;
  GL_TEXTURE1: 33985;
  GL_TEXTURE2: 33986;
  GL_TEXTURE3: 33987;
  GL_TEXTURE4: 33988;
  GL_TEXTURE5: 33989;
  GL_TEXTURE6: 33990;
  GL_TEXTURE7: 33991;
  GL_TEXTURE8: 33992;
  GL_TEXTURE9: 33993;
  GL_TEXTURE10: 33994;
  GL_TEXTURE11: 33995;
  GL_TEXTURE12: 33996;
  GL_TEXTURE13: 33997;
  GL_TEXTURE14: 33998;
  GL_TEXTURE15: 33999;
  GL_TEXTURE16: 34000;
  GL_TEXTURE17: 34001;
  GL_TEXTURE18: 34002;
  GL_TEXTURE19: 34003;
  GL_TEXTURE20: 34004;
  GL_TEXTURE21: 34005;
  GL_TEXTURE22: 34006;
  GL_TEXTURE23: 34007;
  GL_TEXTURE24: 34008;
  GL_TEXTURE25: 34009;
  GL_TEXTURE26: 34010;
  GL_TEXTURE27: 34011;
  GL_TEXTURE28: 34012;
  GL_TEXTURE29: 34013;
  GL_TEXTURE30: 34014;
  GL_TEXTURE31: 34015;
  GL_ACTIVE_TEXTURE: 34016;
  GL_MULTISAMPLE: 32925;
  GL_SAMPLE_ALPHA_TO_COVERAGE: 32926;
  GL_SAMPLE_ALPHA_TO_ONE: 32927;
  GL_SAMPLE_COVERAGE: 32928;
  GL_SAMPLE_BUFFERS: 32936;
  GL_SAMPLES: 32937;
  GL_SAMPLE_COVERAGE_VALUE: 32938;
  GL_SAMPLE_COVERAGE_INVERT: 32939;
  GL_TEXTURE_CUBE_MAP: 34067;
  GL_TEXTURE_BINDING_CUBE_MAP: 34068;
  GL_TEXTURE_CUBE_MAP_POSITIVE_X: 34069;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_X: 34070;
  GL_TEXTURE_CUBE_MAP_POSITIVE_Y: 34071;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_Y: 34072;
  GL_TEXTURE_CUBE_MAP_POSITIVE_Z: 34073;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_Z: 34074;
  GL_PROXY_TEXTURE_CUBE_MAP: 34075;
  GL_MAX_CUBE_MAP_TEXTURE_SIZE: 34076;
  GL_COMPRESSED_RGB: 34029;
  GL_COMPRESSED_RGBA: 34030;
  GL_TEXTURE_COMPRESSION_HINT: 34031;
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE: 34464;
  GL_TEXTURE_COMPRESSED: 34465;
  GL_NUM_COMPRESSED_TEXTURE_FORMATS: 34466;
  GL_COMPRESSED_TEXTURE_FORMATS: 34467;
  GL_CLAMP_TO_BORDER: 33069;
  GL_CLIENT_ACTIVE_TEXTURE: 34017;
  GL_MAX_TEXTURE_UNITS: 34018;
  GL_TRANSPOSE_MODELVIEW_MATRIX: 34019;
  GL_TRANSPOSE_PROJECTION_MATRIX: 34020;
  GL_TRANSPOSE_TEXTURE_MATRIX: 34021;
  GL_TRANSPOSE_COLOR_MATRIX: 34022;
  GL_MULTISAMPLE_BIT: 536870912;
  GL_NORMAL_MAP: 34065;
  GL_REFLECTION_MAP: 34066;
  GL_COMPRESSED_ALPHA: 34025;
  GL_COMPRESSED_LUMINANCE: 34026;
  GL_COMPRESSED_LUMINANCE_ALPHA: 34027;
  GL_COMPRESSED_INTENSITY: 34028;
  GL_COMBINE: 34160;
  GL_COMBINE_RGB: 34161;
  GL_COMBINE_ALPHA: 34162;
  GL_SOURCE0_RGB: 34176;
  GL_SOURCE1_RGB: 34177;
  GL_SOURCE2_RGB: 34178;
  GL_SOURCE0_ALPHA: 34184;
  GL_SOURCE1_ALPHA: 34185;
  GL_SOURCE2_ALPHA: 34186;
  GL_OPERAND0_RGB: 34192;
  GL_OPERAND1_RGB: 34193;
  GL_OPERAND2_RGB: 34194;
  GL_OPERAND0_ALPHA: 34200;
  GL_OPERAND1_ALPHA: 34201;
  GL_OPERAND2_ALPHA: 34202;
  GL_RGB_SCALE: 34163;
  GL_ADD_SIGNED: 34164;
  GL_INTERPOLATE: 34165;
  GL_SUBTRACT: 34023;
  GL_CONSTANT: 34166;
  GL_PRIMARY_COLOR: 34167;
  GL_PREVIOUS: 34168;
  GL_DOT3_RGB: 34478;
  GL_DOT3_RGBA: 34479;
  GL_BLEND_DST_RGB: 32968;
  GL_BLEND_SRC_RGB: 32969;
  GL_BLEND_DST_ALPHA: 32970;
  GL_BLEND_SRC_ALPHA: 32971;
  GL_POINT_FADE_THRESHOLD_SIZE: 33064;
  GL_DEPTH_COMPONENT16: 33189;
  GL_DEPTH_COMPONENT24: 33190;
  GL_DEPTH_COMPONENT32: 33191;
  GL_MIRRORED_REPEAT: 33648;
  GL_MAX_TEXTURE_LOD_BIAS: 34045;
  GL_TEXTURE_LOD_BIAS: 34049;
  GL_INCR_WRAP: 34055;
  GL_DECR_WRAP: 34056;
  GL_TEXTURE_DEPTH_SIZE: 34890;
  GL_TEXTURE_COMPARE_MODE: 34892;
  GL_TEXTURE_COMPARE_FUNC: 34893;
  GL_POINT_SIZE_MIN: 33062;
  GL_POINT_SIZE_MAX: 33063;
  GL_POINT_DISTANCE_ATTENUATION: 33065;
  GL_GENERATE_MIPMAP: 33169;
  GL_GENERATE_MIPMAP_HINT: 33170;
  GL_FOG_COORDINATE_SOURCE: 33872;
  GL_FOG_COORDINATE: 33873;
  GL_FRAGMENT_DEPTH: 33874;
  GL_CURRENT_FOG_COORDINATE: 33875;
  GL_FOG_COORDINATE_ARRAY_TYPE: 33876;
  GL_FOG_COORDINATE_ARRAY_STRIDE: 33877;
  GL_FOG_COORDINATE_ARRAY_POINTER: 33878;
  GL_FOG_COORDINATE_ARRAY: 33879;
  GL_COLOR_SUM: 33880;
  GL_CURRENT_SECONDARY_COLOR: 33881;
  GL_SECONDARY_COLOR_ARRAY_SIZE: 33882;
  GL_SECONDARY_COLOR_ARRAY_TYPE: 33883;
  GL_SECONDARY_COLOR_ARRAY_STRIDE: 33884;
  GL_SECONDARY_COLOR_ARRAY_POINTER: 33885;
  GL_SECONDARY_COLOR_ARRAY: 33886;
  GL_TEXTURE_FILTER_CONTROL: 34048;
  GL_DEPTH_TEXTURE_MODE: 34891;
  GL_COMPARE_R_TO_TEXTURE: 34894;
  GL_BLEND_COLOR: 32773;
  GL_BLEND_EQUATION: 32777;
  GL_CONSTANT_COLOR: 32769;
  GL_ONE_MINUS_CONSTANT_COLOR: 32770;
  GL_CONSTANT_ALPHA: 32771;
  GL_ONE_MINUS_CONSTANT_ALPHA: 32772;
  GL_FUNC_ADD: 32774;
  GL_FUNC_REVERSE_SUBTRACT: 32779;
  GL_FUNC_SUBTRACT: 32778;
  GL_MIN: 32775;
  GL_MAX: 32776;
  GL_BUFFER_SIZE: 34660;
  GL_BUFFER_USAGE: 34661;
  GL_QUERY_COUNTER_BITS: 34916;
  GL_CURRENT_QUERY: 34917;
  GL_QUERY_RESULT: 34918;
  GL_QUERY_RESULT_AVAILABLE: 34919;
  GL_ARRAY_BUFFER: 34962;
  GL_ELEMENT_ARRAY_BUFFER: 34963;
  GL_ARRAY_BUFFER_BINDING: 34964;
  GL_ELEMENT_ARRAY_BUFFER_BINDING: 34965;
  GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING: 34975;
  GL_READ_ONLY: 35000;
  GL_WRITE_ONLY: 35001;
  GL_READ_WRITE: 35002;
  GL_BUFFER_ACCESS: 35003;
  GL_BUFFER_MAPPED: 35004;
  GL_BUFFER_MAP_POINTER: 35005;
  GL_STREAM_DRAW: 35040;
  GL_STREAM_READ: 35041;
  GL_STREAM_COPY: 35042;
  GL_STATIC_DRAW: 35044;
  GL_STATIC_READ: 35045;
  GL_STATIC_COPY: 35046;
  GL_DYNAMIC_DRAW: 35048;
  GL_DYNAMIC_READ: 35049;
  GL_DYNAMIC_COPY: 35050;
  GL_SAMPLES_PASSED: 35092;
  GL_SRC1_ALPHA: 34185;
  GL_VERTEX_ARRAY_BUFFER_BINDING: 34966;
  GL_NORMAL_ARRAY_BUFFER_BINDING: 34967;
  GL_COLOR_ARRAY_BUFFER_BINDING: 34968;
  GL_INDEX_ARRAY_BUFFER_BINDING: 34969;
  GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING: 34970;
  GL_EDGE_FLAG_ARRAY_BUFFER_BINDING: 34971;
  GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING: 34972;
  GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING: 34973;
  GL_WEIGHT_ARRAY_BUFFER_BINDING: 34974;
  GL_FOG_COORD_SRC: 33872;
  GL_FOG_COORD: 33873;
  GL_CURRENT_FOG_COORD: 33875;
  GL_FOG_COORD_ARRAY_TYPE: 33876;
  GL_FOG_COORD_ARRAY_STRIDE: 33877;
  GL_FOG_COORD_ARRAY_POINTER: 33878;
  GL_FOG_COORD_ARRAY: 33879;
  GL_FOG_COORD_ARRAY_BUFFER_BINDING: 34973;
  GL_SRC0_RGB: 34176;
  GL_SRC1_RGB: 34177;
  GL_SRC2_RGB: 34178;
  GL_SRC0_ALPHA: 34184;
  GL_SRC2_ALPHA: 34186;
  GL_DEPTH_COMPONENT16_ARB: 33189;
  GL_DEPTH_COMPONENT24_ARB: 33190;
  GL_DEPTH_COMPONENT32_ARB: 33191;
  GL_TEXTURE_DEPTH_SIZE_ARB: 34890;
  GL_DEPTH_TEXTURE_MODE_ARB: 34891;
  GL_MULTISAMPLE_ARB: 32925;
  GL_SAMPLE_ALPHA_TO_COVERAGE_ARB: 32926;
  GL_SAMPLE_ALPHA_TO_ONE_ARB: 32927;
  GL_SAMPLE_COVERAGE_ARB: 32928;
  GL_SAMPLE_BUFFERS_ARB: 32936;
  GL_SAMPLES_ARB: 32937;
  GL_SAMPLE_COVERAGE_VALUE_ARB: 32938;
  GL_SAMPLE_COVERAGE_INVERT_ARB: 32939;
  GL_MULTISAMPLE_BIT_ARB: 536870912;
  GL_TEXTURE0_ARB: 33984;
  GL_TEXTURE1_ARB: 33985;
  GL_TEXTURE2_ARB: 33986;
  GL_TEXTURE3_ARB: 33987;
  GL_TEXTURE4_ARB: 33988;
  GL_TEXTURE5_ARB: 33989;
  GL_TEXTURE6_ARB: 33990;
  GL_TEXTURE7_ARB: 33991;
  GL_TEXTURE8_ARB: 33992;
  GL_TEXTURE9_ARB: 33993;
  GL_TEXTURE10_ARB: 33994;
  GL_TEXTURE11_ARB: 33995;
  GL_TEXTURE12_ARB: 33996;
  GL_TEXTURE13_ARB: 33997;
  GL_TEXTURE14_ARB: 33998;
  GL_TEXTURE15_ARB: 33999;
  GL_TEXTURE16_ARB: 34000;
  GL_TEXTURE17_ARB: 34001;
  GL_TEXTURE18_ARB: 34002;
  GL_TEXTURE19_ARB: 34003;
  GL_TEXTURE20_ARB: 34004;
  GL_TEXTURE21_ARB: 34005;
  GL_TEXTURE22_ARB: 34006;
  GL_TEXTURE23_ARB: 34007;
  GL_TEXTURE24_ARB: 34008;
  GL_TEXTURE25_ARB: 34009;
  GL_TEXTURE26_ARB: 34010;
  GL_TEXTURE27_ARB: 34011;
  GL_TEXTURE28_ARB: 34012;
  GL_TEXTURE29_ARB: 34013;
  GL_TEXTURE30_ARB: 34014;
  GL_TEXTURE31_ARB: 34015;
  GL_ACTIVE_TEXTURE_ARB: 34016;
  GL_CLIENT_ACTIVE_TEXTURE_ARB: 34017;
  GL_MAX_TEXTURE_UNITS_ARB: 34018;
  GL_QUERY_COUNTER_BITS_ARB: 34916;
  GL_CURRENT_QUERY_ARB: 34917;
  GL_QUERY_RESULT_ARB: 34918;
  GL_QUERY_RESULT_AVAILABLE_ARB: 34919;
  GL_SAMPLES_PASSED_ARB: 35092;
  GL_POINT_SIZE_MIN_ARB: 33062;
  GL_POINT_SIZE_MAX_ARB: 33063;
  GL_POINT_FADE_THRESHOLD_SIZE_ARB: 33064;
  GL_POINT_DISTANCE_ATTENUATION_ARB: 33065;
  GL_TEXTURE_COMPARE_MODE_ARB: 34892;
  GL_TEXTURE_COMPARE_FUNC_ARB: 34893;
  GL_COMPARE_R_TO_TEXTURE_ARB: 34894;
  GL_CLAMP_TO_BORDER_ARB: 33069;
  GL_COMPRESSED_ALPHA_ARB: 34025;
  GL_COMPRESSED_LUMINANCE_ARB: 34026;
  GL_COMPRESSED_LUMINANCE_ALPHA_ARB: 34027;
  GL_COMPRESSED_INTENSITY_ARB: 34028;
  GL_COMPRESSED_RGB_ARB: 34029;
  GL_COMPRESSED_RGBA_ARB: 34030;
  GL_TEXTURE_COMPRESSION_HINT_ARB: 34031;
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE_ARB: 34464;
  GL_TEXTURE_COMPRESSED_ARB: 34465;
  GL_NUM_COMPRESSED_TEXTURE_FORMATS_ARB: 34466;
  GL_COMPRESSED_TEXTURE_FORMATS_ARB: 34467;
  GL_NORMAL_MAP_ARB: 34065;
  GL_REFLECTION_MAP_ARB: 34066;
  GL_TEXTURE_CUBE_MAP_ARB: 34067;
  GL_TEXTURE_BINDING_CUBE_MAP_ARB: 34068;
  GL_TEXTURE_CUBE_MAP_POSITIVE_X_ARB: 34069;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_X_ARB: 34070;
  GL_TEXTURE_CUBE_MAP_POSITIVE_Y_ARB: 34071;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_Y_ARB: 34072;
  GL_TEXTURE_CUBE_MAP_POSITIVE_Z_ARB: 34073;
  GL_TEXTURE_CUBE_MAP_NEGATIVE_Z_ARB: 34074;
  GL_PROXY_TEXTURE_CUBE_MAP_ARB: 34075;
  GL_MAX_CUBE_MAP_TEXTURE_SIZE_ARB: 34076;
  GL_COMBINE_ARB: 34160;
  GL_COMBINE_RGB_ARB: 34161;
  GL_COMBINE_ALPHA_ARB: 34162;
  GL_SOURCE0_RGB_ARB: 34176;
  GL_SOURCE1_RGB_ARB: 34177;
  GL_SOURCE2_RGB_ARB: 34178;
  GL_SOURCE0_ALPHA_ARB: 34184;
  GL_SOURCE1_ALPHA_ARB: 34185;
  GL_SOURCE2_ALPHA_ARB: 34186;
  GL_OPERAND0_RGB_ARB: 34192;
  GL_OPERAND1_RGB_ARB: 34193;
  GL_OPERAND2_RGB_ARB: 34194;
  GL_OPERAND0_ALPHA_ARB: 34200;
  GL_OPERAND1_ALPHA_ARB: 34201;
  GL_OPERAND2_ALPHA_ARB: 34202;
  GL_RGB_SCALE_ARB: 34163;
  GL_ADD_SIGNED_ARB: 34164;
  GL_INTERPOLATE_ARB: 34165;
  GL_SUBTRACT_ARB: 34023;
  GL_CONSTANT_ARB: 34166;
  GL_PRIMARY_COLOR_ARB: 34167;
  GL_PREVIOUS_ARB: 34168;
  GL_DOT3_RGB_ARB: 34478;
  GL_DOT3_RGBA_ARB: 34479;
  GL_MIRRORED_REPEAT_ARB: 33648;
  GL_TRANSPOSE_MODELVIEW_MATRIX_ARB: 34019;
  GL_TRANSPOSE_PROJECTION_MATRIX_ARB: 34020;
  GL_TRANSPOSE_TEXTURE_MATRIX_ARB: 34021;
  GL_TRANSPOSE_COLOR_MATRIX_ARB: 34022;
  GL_BUFFER_SIZE_ARB: 34660;
  GL_BUFFER_USAGE_ARB: 34661;
  GL_ARRAY_BUFFER_ARB: 34962;
  GL_ELEMENT_ARRAY_BUFFER_ARB: 34963;
  GL_ARRAY_BUFFER_BINDING_ARB: 34964;
  GL_ELEMENT_ARRAY_BUFFER_BINDING_ARB: 34965;
  GL_VERTEX_ARRAY_BUFFER_BINDING_ARB: 34966;
  GL_NORMAL_ARRAY_BUFFER_BINDING_ARB: 34967;
  GL_COLOR_ARRAY_BUFFER_BINDING_ARB: 34968;
  GL_INDEX_ARRAY_BUFFER_BINDING_ARB: 34969;
  GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING_ARB: 34970;
  GL_EDGE_FLAG_ARRAY_BUFFER_BINDING_ARB: 34971;
  GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING_ARB: 34972;
  GL_FOG_COORDINATE_ARRAY_BUFFER_BINDING_ARB: 34973;
  GL_WEIGHT_ARRAY_BUFFER_BINDING_ARB: 34974;
  GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING_ARB: 34975;
  GL_READ_ONLY_ARB: 35000;
  GL_WRITE_ONLY_ARB: 35001;
  GL_READ_WRITE_ARB: 35002;
  GL_BUFFER_ACCESS_ARB: 35003;
  GL_BUFFER_MAPPED_ARB: 35004;
  GL_BUFFER_MAP_POINTER_ARB: 35005;
  GL_STREAM_DRAW_ARB: 35040;
  GL_STREAM_READ_ARB: 35041;
  GL_STREAM_COPY_ARB: 35042;
  GL_STATIC_DRAW_ARB: 35044;
  GL_STATIC_READ_ARB: 35045;
  GL_STATIC_COPY_ARB: 35046;
  GL_DYNAMIC_DRAW_ARB: 35048;
  GL_DYNAMIC_READ_ARB: 35049;
  GL_DYNAMIC_COPY_ARB: 35050;
  GL_ABGR_EXT: 32768;
  GL_BGR_EXT: 32992;
  GL_BGRA_EXT: 32993;
  GL_CONSTANT_COLOR_EXT: 32769;
  GL_ONE_MINUS_CONSTANT_COLOR_EXT: 32770;
  GL_CONSTANT_ALPHA_EXT: 32771;
  GL_ONE_MINUS_CONSTANT_ALPHA_EXT: 32772;
  GL_BLEND_COLOR_EXT: 32773;
  GL_BLEND_DST_RGB_EXT: 32968;
  GL_BLEND_SRC_RGB_EXT: 32969;
  GL_BLEND_DST_ALPHA_EXT: 32970;
  GL_BLEND_SRC_ALPHA_EXT: 32971;
  GL_MIN_EXT: 32775;
  GL_MAX_EXT: 32776;
  GL_FUNC_ADD_EXT: 32774;
  GL_BLEND_EQUATION_EXT: 32777;
  GL_FUNC_SUBTRACT_EXT: 32778;
  GL_FUNC_REVERSE_SUBTRACT_EXT: 32779;
  GL_ARRAY_ELEMENT_LOCK_FIRST_EXT: 33192;
  GL_ARRAY_ELEMENT_LOCK_COUNT_EXT: 33193;
  GL_MAX_ELEMENTS_VERTICES_EXT: 33000;
  GL_MAX_ELEMENTS_INDICES_EXT: 33001;
  GL_FOG_COORDINATE_SOURCE_EXT: 33872;
  GL_FOG_COORDINATE_EXT: 33873;
  GL_FRAGMENT_DEPTH_EXT: 33874;
  GL_CURRENT_FOG_COORDINATE_EXT: 33875;
  GL_FOG_COORDINATE_ARRAY_TYPE_EXT: 33876;
  GL_FOG_COORDINATE_ARRAY_STRIDE_EXT: 33877;
  GL_FOG_COORDINATE_ARRAY_POINTER_EXT: 33878;
  GL_FOG_COORDINATE_ARRAY_EXT: 33879;
  GL_UNSIGNED_BYTE_3_3_2_EXT: 32818;
  GL_UNSIGNED_SHORT_4_4_4_4_EXT: 32819;
  GL_UNSIGNED_SHORT_5_5_5_1_EXT: 32820;
  GL_UNSIGNED_INT_8_8_8_8_EXT: 32821;
  GL_UNSIGNED_INT_10_10_10_2_EXT: 32822;
  GL_POINT_SIZE_MIN_EXT: 33062;
  GL_POINT_SIZE_MAX_EXT: 33063;
  GL_POINT_FADE_THRESHOLD_SIZE_EXT: 33064;
  GL_DISTANCE_ATTENUATION_EXT: 33065;
  GL_POLYGON_OFFSET_EXT: 32823;
  GL_POLYGON_OFFSET_FACTOR_EXT: 32824;
  GL_POLYGON_OFFSET_BIAS_EXT: 32825;
  GL_RESCALE_NORMAL_EXT: 32826;
  GL_COLOR_SUM_EXT: 33880;
  GL_CURRENT_SECONDARY_COLOR_EXT: 33881;
  GL_SECONDARY_COLOR_ARRAY_SIZE_EXT: 33882;
  GL_SECONDARY_COLOR_ARRAY_TYPE_EXT: 33883;
  GL_SECONDARY_COLOR_ARRAY_STRIDE_EXT: 33884;
  GL_SECONDARY_COLOR_ARRAY_POINTER_EXT: 33885;
  GL_SECONDARY_COLOR_ARRAY_EXT: 33886;
  GL_LIGHT_MODEL_COLOR_CONTROL_EXT: 33272;
  GL_SINGLE_COLOR_EXT: 33273;
  GL_SEPARATE_SPECULAR_COLOR_EXT: 33274;
  GL_INCR_WRAP_EXT: 34055;
  GL_DECR_WRAP_EXT: 34056;
  GL_ALPHA4_EXT: 32827;
  GL_ALPHA8_EXT: 32828;
  GL_ALPHA12_EXT: 32829;
  GL_ALPHA16_EXT: 32830;
  GL_LUMINANCE4_EXT: 32831;
  GL_LUMINANCE8_EXT: 32832;
  GL_LUMINANCE12_EXT: 32833;
  GL_LUMINANCE16_EXT: 32834;
  GL_LUMINANCE4_ALPHA4_EXT: 32835;
  GL_LUMINANCE6_ALPHA2_EXT: 32836;
  GL_LUMINANCE8_ALPHA8_EXT: 32837;
  GL_LUMINANCE12_ALPHA4_EXT: 32838;
  GL_LUMINANCE12_ALPHA12_EXT: 32839;
  GL_LUMINANCE16_ALPHA16_EXT: 32840;
  GL_INTENSITY_EXT: 32841;
  GL_INTENSITY4_EXT: 32842;
  GL_INTENSITY8_EXT: 32843;
  GL_INTENSITY12_EXT: 32844;
  GL_INTENSITY16_EXT: 32845;
  GL_RGB2_EXT: 32846;
  GL_RGB4_EXT: 32847;
  GL_RGB5_EXT: 32848;
  GL_RGB8_EXT: 32849;
  GL_RGB10_EXT: 32850;
  GL_RGB12_EXT: 32851;
  GL_RGB16_EXT: 32852;
  GL_RGBA2_EXT: 32853;
  GL_RGBA4_EXT: 32854;
  GL_RGB5_A1_EXT: 32855;
  GL_RGBA8_EXT: 32856;
  GL_RGB10_A2_EXT: 32857;
  GL_RGBA12_EXT: 32858;
  GL_RGBA16_EXT: 32859;
  GL_TEXTURE_RED_SIZE_EXT: 32860;
  GL_TEXTURE_GREEN_SIZE_EXT: 32861;
  GL_TEXTURE_BLUE_SIZE_EXT: 32862;
  GL_TEXTURE_ALPHA_SIZE_EXT: 32863;
  GL_TEXTURE_LUMINANCE_SIZE_EXT: 32864;
  GL_TEXTURE_INTENSITY_SIZE_EXT: 32865;
  GL_REPLACE_EXT: 32866;
  GL_PROXY_TEXTURE_1D_EXT: 32867;
  GL_PROXY_TEXTURE_2D_EXT: 32868;
  GL_TEXTURE_TOO_LARGE_EXT: 32869;
  GL_PACK_SKIP_IMAGES_EXT: 32875;
  GL_PACK_IMAGE_HEIGHT_EXT: 32876;
  GL_UNPACK_SKIP_IMAGES_EXT: 32877;
  GL_UNPACK_IMAGE_HEIGHT_EXT: 32878;
  GL_TEXTURE_3D_EXT: 32879;
  GL_PROXY_TEXTURE_3D_EXT: 32880;
  GL_TEXTURE_DEPTH_EXT: 32881;
  GL_TEXTURE_WRAP_R_EXT: 32882;
  GL_MAX_3D_TEXTURE_SIZE_EXT: 32883;
  GL_COMBINE_EXT: 34160;
  GL_COMBINE_RGB_EXT: 34161;
  GL_COMBINE_ALPHA_EXT: 34162;
  GL_RGB_SCALE_EXT: 34163;
  GL_ADD_SIGNED_EXT: 34164;
  GL_INTERPOLATE_EXT: 34165;
  GL_CONSTANT_EXT: 34166;
  GL_PRIMARY_COLOR_EXT: 34167;
  GL_PREVIOUS_EXT: 34168;
  GL_SOURCE0_RGB_EXT: 34176;
  GL_SOURCE1_RGB_EXT: 34177;
  GL_SOURCE2_RGB_EXT: 34178;
  GL_SOURCE0_ALPHA_EXT: 34184;
  GL_SOURCE1_ALPHA_EXT: 34185;
  GL_SOURCE2_ALPHA_EXT: 34186;
  GL_OPERAND0_RGB_EXT: 34192;
  GL_OPERAND1_RGB_EXT: 34193;
  GL_OPERAND2_RGB_EXT: 34194;
  GL_OPERAND0_ALPHA_EXT: 34200;
  GL_OPERAND1_ALPHA_EXT: 34201;
  GL_OPERAND2_ALPHA_EXT: 34202;
  GL_TEXTURE_MAX_ANISOTROPY_EXT: 34046;
  GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT: 34047;
  GL_MAX_TEXTURE_LOD_BIAS_EXT: 34045;
  GL_TEXTURE_FILTER_CONTROL_EXT: 34048;
  GL_TEXTURE_LOD_BIAS_EXT: 34049;
  GL_TEXTURE_PRIORITY_EXT: 32870;
  GL_TEXTURE_RESIDENT_EXT: 32871;
  GL_TEXTURE_1D_BINDING_EXT: 32872;
  GL_TEXTURE_2D_BINDING_EXT: 32873;
  GL_TEXTURE_3D_BINDING_EXT: 32874;
  GL_VERTEX_ARRAY_EXT: 32884;
  GL_NORMAL_ARRAY_EXT: 32885;
  GL_COLOR_ARRAY_EXT: 32886;
  GL_INDEX_ARRAY_EXT: 32887;
  GL_TEXTURE_COORD_ARRAY_EXT: 32888;
  GL_EDGE_FLAG_ARRAY_EXT: 32889;
  GL_VERTEX_ARRAY_SIZE_EXT: 32890;
  GL_VERTEX_ARRAY_TYPE_EXT: 32891;
  GL_VERTEX_ARRAY_STRIDE_EXT: 32892;
  GL_VERTEX_ARRAY_COUNT_EXT: 32893;
  GL_NORMAL_ARRAY_TYPE_EXT: 32894;
  GL_NORMAL_ARRAY_STRIDE_EXT: 32895;
  GL_NORMAL_ARRAY_COUNT_EXT: 32896;
  GL_COLOR_ARRAY_SIZE_EXT: 32897;
  GL_COLOR_ARRAY_TYPE_EXT: 32898;
  GL_COLOR_ARRAY_STRIDE_EXT: 32899;
  GL_COLOR_ARRAY_COUNT_EXT: 32900;
  GL_INDEX_ARRAY_TYPE_EXT: 32901;
  GL_INDEX_ARRAY_STRIDE_EXT: 32902;
  GL_INDEX_ARRAY_COUNT_EXT: 32903;
  GL_TEXTURE_COORD_ARRAY_SIZE_EXT: 32904;
  GL_TEXTURE_COORD_ARRAY_TYPE_EXT: 32905;
  GL_TEXTURE_COORD_ARRAY_STRIDE_EXT: 32906;
  GL_TEXTURE_COORD_ARRAY_COUNT_EXT: 32907;
  GL_EDGE_FLAG_ARRAY_STRIDE_EXT: 32908;
  GL_EDGE_FLAG_ARRAY_COUNT_EXT: 32909;
  GL_VERTEX_ARRAY_POINTER_EXT: 32910;
  GL_NORMAL_ARRAY_POINTER_EXT: 32911;
  GL_COLOR_ARRAY_POINTER_EXT: 32912;
  GL_INDEX_ARRAY_POINTER_EXT: 32913;
  GL_TEXTURE_COORD_ARRAY_POINTER_EXT: 32914;
  GL_EDGE_FLAG_ARRAY_POINTER_EXT: 32915;
  GL_NORMAL_MAP_NV: 34065;
  GL_REFLECTION_MAP_NV: 34066;
  GL_GENERATE_MIPMAP_SGIS: 33169;
  GL_GENERATE_MIPMAP_HINT_SGIS: 33170;
  GL_CLAMP_TO_BORDER_SGIS: 33069;
  GL_CLAMP_TO_EDGE_SGIS: 33071;
  GL_TEXTURE_MIN_LOD_SGIS: 33082;
  GL_TEXTURE_MAX_LOD_SGIS: 33083;
  GL_TEXTURE_BASE_LEVEL_SGIS: 33084;
  GL_TEXTURE_MAX_LEVEL_SGIS: 33085;
}

export const released: Released = current;
