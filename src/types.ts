export type GLenum = number;
export type GLbitfield = number;
export type GLbyte = number;
export type GLubyte = number;
export type GLshort = number;
export type GLushort = number;
export type GLint = number;
export type GLuint = number;
export type GLsizei = number;
/** A 16.16 fixed-point number of OpenGL ES. */
export type GLfixed = number;
export type GLfloat = number;
export type GLdouble = number;
/** `true`, `false`, `GL_TRUE` or `GL_FALSE`. */
export type GLboolean = boolean | number;

/** An array that a query writes its answer into: a typed array, or a plain one, which grows to fit. */
export interface OutArray {
  readonly length: number;
  [index: number]: number;
}

/**
 * C's `const void *`: the raw bytes of a view, a plain array converted by the call's `type`,
 * an offset into the bound buffer object, or NULL.
 */
export type Pointer = ArrayBufferView | readonly number[] | number | null;

/** C's `void *` for a result: the raw bytes of a view, or a plain array that receives values of the call's `type`. */
export type OutPointer = ArrayBufferView | number[] | number | null;

export type Rgba = [red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat];

/** A command that sets one number of a group of parameters, such as `glFogf`. */
export type SetScalar = (pname: GLenum, param: number | boolean) => void;
/** A command that sets a parameter from an array, such as `glFogfv`. */
export type SetVector = (pname: GLenum, params: ArrayLike<number>) => void;

/** A command that sets a parameter of a target, such as `glTexEnvi`. */
export type SetOn<T> = (target: GLenum, pname: GLenum, value: T) => void;
