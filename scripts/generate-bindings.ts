// Writes the C form of each GL, GLU and GLUT function: a wrapper that turns its addresses into arrays and objects.

import { boundFunctions, TAKES_USER_DATA } from './bound-functions.js';
import { exportedFunctions } from './exported-functions.js';
import { analyse, C_FUNCTIONS, type Scalar } from './c-functions.js';
import type { CFunction, CParameter } from './registry.js';
import { writeGenerated } from './write-generated.js';

const GL_TYPES: Readonly<Record<Scalar, string>> = {
  Int8: 'gl.GL_BYTE',
  Uint8: 'gl.GL_UNSIGNED_BYTE',
  Int16: 'gl.GL_SHORT',
  Uint16: 'gl.GL_UNSIGNED_SHORT',
  Int32: 'gl.GL_INT',
  Uint32: 'gl.GL_UNSIGNED_INT',
  Float32: 'gl.GL_FLOAT',
  Float64: 'gl.GL_DOUBLE',
};

/** Typed pointers that address an image, or that are kept after the call. */
const TAKES_ADDRESS = /^gl(Bitmap|(Get)?(PolygonStipple|PixelMap\w+)|SelectBuffer|FeedbackBuffer)$/;

/** Those with results that the program may not want. */
const MAY_GET_NULL = /^glGet(\w*InfoLog|ShaderSource|Active|Attached)/;
/** The short arrays of the commands that a frame is made of. */
const LENGTHS: Readonly<Record<string, string | undefined>> = {
  m: '16',
  equation: '4',
  location: '3',
  params: 'parameterSize(pname)',
};

const libraryOf = (name: string): string => /^glu?t?/.exec(name)?.[0] as string;

function argumentFor({ name: call, parameters }: CFunction, { type, name }: CParameter): string {
  const { base, scalar, indirection, isConst } = analyse(type);
  if (base === 'callback' && /Close|Destroy/.test(call)) return `immediateCallbackAt(${name})`;
  if (base === 'callback') return `callbackAt(${name}${/^glut(Idle|Display)/.test(call) ? ', true' : ''})`;
  if (call.endsWith('ProgramStringARB') && indirection > 0) return `viewOf(gl.GL_UNSIGNED_BYTE, ${name})`;
  if (base.startsWith('GLchar') && isConst) return `latin1At(${name})`;
  if (indirection > 0 && MAY_GET_NULL.test(call) && !/^(shaders|obj)$/.test(name))
    return `optionalViewOf(${GL_TYPES[scalar as Scalar]}, ${name})`;
  if (indirection === 0) return scalar === 'Uint32' && base !== 'GLenum' ? `${name} >>> 0` : name;
  if (name === 'font') return `fontAt(${name})`;
  if (base.startsWith('GLU')) return `${call.startsWith('gluDelete') ? 'released' : 'objectOf'}(${name})`;
  if (base === 'char') return `textAt(${name})`;
  if (base === 'unsigned char' || call === 'gluCheckExtension') return `latin1At(${name})`;
  if (!scalar) return TAKES_USER_DATA.test(call) ? name : `pointerTo(${name})`;
  if (TAKES_ADDRESS.test(call)) return call.endsWith('Buffer') ? `${name} >>> 0` : `pointerTo(${name})`;
  const isSized = name !== 'params' || parameters.some((each) => each.name === 'pname');
  const length = (isConst || name === 'location') && isSized ? LENGTHS[name] : undefined;
  return length ? `copyOf(${GL_TYPES[scalar]}, ${name}, ${length})` : `viewOf(${GL_TYPES[scalar]}, ${name})`;
}

/** For a command such as `glVertex3fv`: the call of `glVertex3f` with the values at its address. */
function asScalarCall({ name, parameters }: CFunction): string | undefined {
  const twin = C_FUNCTIONS.find((other) => other.name !== name && other.name === name.replace(/v([A-Z]*)$/, '$1'));
  if (!twin || parameters.some((parameter) => /^(pname|count)$/.test(parameter.name))) return undefined;
  const arrayCount = parameters.filter(({ type }) => type.includes('*')).length;
  const length = 1 + (twin.parameters.length - parameters.length) / arrayCount;
  const values = parameters.flatMap((parameter) => {
    const { scalar, indirection } = analyse(parameter.type);
    if (indirection === 0) return parameter.name;
    return Array.from({ length }, (_, i) => `read(${GL_TYPES[scalar as Scalar]}, ${parameter.name}, ${i})`);
  });
  return `gl.${twin.name}(${values.join(', ')})`;
}

function resultFor(returns: string, call: string): string {
  const { base, indirection } = analyse(returns);
  if (base.startsWith('GLU')) return `handleFor(${call})`;
  if (indirection > 0 && base === 'void') return `${call} ?? 0`;
  return indirection > 0 && base === 'GLubyte' ? `intern(${call})` : call;
}

/** A function that needs no conversion is passed on as it is, so that C calls it directly. */
function bindingFor(declaration: CFunction): string {
  const { name, returns, parameters } = declaration;
  const library = libraryOf(name);
  const callWith = (args: string[]): string => `${library}.${name}(${args.join(', ')})`;
  const body =
    asScalarCall(declaration) ?? resultFor(returns, callWith(parameters.map((each) => argumentFor(declaration, each))));
  const names = parameters.map((parameter) => parameter.name);
  if (body === callWith(names)) return `export const ${name} = ${library}.${name};`;
  const list = names.map((each) => `${each}: number`).join(', ');
  return `export const ${name} = (${list}): unknown => ${body};`;
}

const writtenByHand = exportedFunctions('src/emscripten', /-functions\.ts$/);

await writeGenerated('src/emscripten/generated/bindings.ts', 'generate-bindings.ts', [
  "import { parameterSize } from '../../api/signature.js';",
  "import * as glu from '../../glu/index.js';",
  "import * as glut from '../../glut/index.js';",
  "import * as gl from '../../index.js';",
  "import { callbackAt, immediateCallbackAt } from '../callbacks.js';",
  "import { fontAt, handleFor, objectOf, released } from '../handles.js';",
  "import { copyOf, optionalViewOf, pointerTo, read, viewOf } from '../heap.js';",
  "import { intern, latin1At, textAt } from '../strings.js';",
  '',
  ...boundFunctions()
    .filter(({ name }) => !writtenByHand.has(name))
    .map(bindingFor),
]);
