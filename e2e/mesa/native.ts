// GL, GLU and freeglut as native libraries, behind the same JavaScript calling conventions as fixedgl.

import koffi from 'koffi';
import { analyse, C_FUNCTIONS } from '../../scripts/c-functions.js';

/** Mesa settles its version once in a process. Held to 1.5, it refuses the enums of later versions as we do. */
export const MESA_VERSION = (process.env.MESA_GL_VERSION_OVERRIDE ??= '1.5');
process.env.GALLIUM_DRIVER = 'llvmpipe';
if (MESA_VERSION === '1.5') process.env.MESA_EXTENSION_MAX_YEAR = '2004';

// Loaded first and globally, so that GLU and freeglut draw through it.
const osmesa = koffi.load('libOSMesa.so.8', { global: true });
const libraries = { glut: koffi.load('libglut.so.3.12'), glu: koffi.load('libGLU.so.1') };
const addressOf = osmesa.func('void *OSMesaGetProcAddress(const char *)');

const koffiScalar = (scalar) => scalar.toLowerCase();
const STRING_RESULTS = /String$/;
const KEEPS_POINTER = /Pointer|Interleaved|(Select|Feedback)Buffer/;

/** What native code may still point at. */
const kept = [];
/** Tessellator vertex data, which native code knows by number. */
const handles = [null];
const toHandle = (value) => (value === null || value === undefined ? 0 : handles.push(value) - 1);

function tessCallback(which, callback) {
  const doubles = (pointer) => [...koffi.decode(pointer, 'double', 3)];
  const combine = (coords, data, weights, out) => {
    const neighbours = [...koffi.decode(data, 'intptr_t', 4)].map((handle) => handles[handle]);
    koffi.encode(
      out,
      'intptr_t',
      toHandle(callback(doubles(coords), neighbours, koffi.decode(weights, 'float', 4), [])),
    );
  };
  const [types, adapted] = {
    0: [['uint32'], callback],
    1: [['intptr_t'], (handle) => callback(handles[handle])],
    2: [[], callback],
    3: [['uint32'], callback],
    4: [['uint8'], callback],
    5: [['void *', 'void *', 'void *', 'void *'], combine],
  }[which - 100100];
  return koffi.register(adapted, koffi.pointer(koffi.proto('void', types)));
}

/** The koffi type of a parameter, and how a JavaScript argument becomes one. */
function convention(call, { type, name }) {
  const { base, scalar, indirection } = analyse(type);
  if (base === 'callback') return ['void *', (callback, args) => tessCallback(args[1], callback)];
  if (indirection === 0) return [koffiScalar(scalar), Number];
  if (name === 'font') return ['void *', (font) => libraries.glut.symbol(font, 'void *')];
  if (/^gluTess/.test(call) && base === 'void') return ['intptr_t', toHandle];
  if (/^GLU/.test(base)) return ['void *', (object) => object];
  const toAddress = (value) => {
    if (value === null || typeof value === 'number') return value ?? 0;
    const bytes = typeof value === 'string' ? Buffer.from(`${value}\0`, 'latin1') : value;
    const elements =
      indirection === 2 && Array.isArray(value) ? BigInt64Array.from(value, (each) => BigInt(toAddress(each))) : bytes;
    const view = ArrayBuffer.isView(elements) ? elements : globalThis[`${scalar}Array`].from(elements);
    kept.push({
      view,
      copyTo: view !== value && indirection < 2 && Array.isArray(value) && !type.includes('const') ? value : null,
    });
    return koffi.address(view);
  };
  return ['intptr_t', toAddress];
}

function bind({ name, returns, parameters }) {
  const conventions = parameters.map((parameter) => convention(name, parameter));
  const { base, scalar, indirection } = analyse(returns);
  const result = indirection ? (STRING_RESULTS.test(name) ? 'str' : 'void *') : scalar ? koffiScalar(scalar) : base;
  const types = conventions.map(([type]) => type);
  const library = libraries[/^(glut?)[A-Z]/.exec(name)?.[1]];
  const call = library ? library.func(name, result, types) : koffi.decode(addressOf(name), koffi.proto(result, types));
  return (...args) => {
    const mark = kept.length;
    const answer = call(...conventions.map(([, convert], i) => convert(args[i], args)));
    for (const { view, copyTo } of kept.slice(mark)) if (copyTo) Object.assign(copyTo, view);
    if (!KEEPS_POINTER.test(name)) kept.length = mark;
    return answer;
  };
}

/** Every function by name, each bound when it is first called. */
export const native = Object.fromEntries(
  C_FUNCTIONS.map((declaration) => {
    let bound;
    return [declaration.name, (...args) => (bound ??= bind(declaration))(...args)];
  }),
);

const { glShaderSource } = native;
native.glShaderSource = (shader, source) => glShaderSource(shader, 1, [source], null);

const createMesaContext = osmesa.func('void *OSMesaCreateContextExt(uint32, int, int, int, void *)');
const makeMesaCurrent = osmesa.func('int OSMesaMakeCurrent(void *, void *, uint32, int, int)');
const destroyMesaContext = osmesa.func('void OSMesaDestroyContext(void *)');

/** Runs `work` in a new single-buffered context with alpha, depth, stencil and accumulation buffers. */
export function withMesa(size, work) {
  const context = createMesaContext(0x1908, 24, 8, 16, null);
  const pixels = koffi.alloc('uint8', 4 * size * size);
  makeMesaCurrent(context, pixels, 0x1401, size, size);
  try {
    return work();
  } finally {
    destroyMesaContext(context);
    koffi.free(pixels);
    kept.length = 0;
  }
}

/** freeglut draws its shapes and fonts only once it has a window, so this needs an X display. */
export function startFreeglut() {
  native.glutInit([0], [0]);
  native.glutCreateWindow('references');
}
