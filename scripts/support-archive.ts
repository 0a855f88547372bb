// Writes support.a, for old versions of Emscripten. The package is built without a compiler, and the object file is
// small: see https://github.com/WebAssembly/tool-conventions/blob/main/Linking.md.

type Bytes = readonly number[];

const unsigned = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...unsigned(value >> 7)]);
const sized = (bytes: Bytes): number[] => [...unsigned(bytes.length), ...bytes];
const list = (items: readonly Bytes[]): number[] => [...unsigned(items.length), ...items.flat()];
const text = (name: string): number[] => sized([...Buffer.from(name)]);
const section = (id: number, ...parts: Bytes[]): number[] => [id, ...sized(parts.flat())];
const typesOf = (letters: string): number[] =>
  sized([...letters.replace('v', '')].map((letter) => (letter === 'd' ? 0x7c : 0x7f)));

const [FUNCTION_SYMBOL, DATA_SYMBOL] = [0, 1];
const [WEAK, UNDEFINED] = [1, 16];
/** Passes its one argument on. The linker fills in the five bytes of the callee's index. */
const SHIM_BODY = sized([0, 0x20, 0, 0x10, 0x80, 0x80, 0x80, 0x80, 0, 0x0b]);
const CALLEE_AT = 5;
const [CODE_SECTION, DATA_SECTION] = [3, 4];
const [FUNCTION_INDEX, TABLE_INDEX] = [0, 2];
/** One pointer, which the linker fills in. Each font has a segment of its own, so that it can be dropped. */
const POINTER_SEGMENT = [0, 0x41, 0, 0x0b, ...sized([0, 0, 0, 0])];
const POINTER_AT = 5;

function objectFile(fonts: readonly string[], shims: readonly [name: string, signature: string][]): Buffer {
  const imported = [...shims, ...fonts.map((name) => [name, 'i'])];
  const symbols = [
    ...imported.map((_, i) => [FUNCTION_SYMBOL, UNDEFINED, i]),
    ...shims.map(([name], i) => [FUNCTION_SYMBOL, WEAK, imported.length + i, ...text(`__wrap_${name}`)]),
    ...fonts.map((name, i) => [DATA_SYMBOL, WEAK, ...text(name), i, 0, 4]),
  ];
  const imports = imported.map(([name], i) => [...text('env'), ...text(`fixedgl_${name}`), 0, i]);
  const segments = fonts.map((name) => [...text(`.data.${name}`), 2, 0]);
  const calls = shims.map((_, i) => [FUNCTION_INDEX, ...unsigned(1 + i * SHIM_BODY.length + CALLEE_AT), i]);
  const pointers = fonts.map((_, i) => [
    TABLE_INDEX,
    ...unsigned(1 + i * POINTER_SEGMENT.length + POINTER_AT),
    shims.length + i,
  ]);
  return Buffer.from([
    ...[0, ...Buffer.from('asm'), 1, 0, 0, 0],
    ...section(1, list(imported.map(([, letters]) => [0x60, ...typesOf(letters.slice(1)), ...typesOf(letters[0])]))),
    ...section(2, list([[...text('env'), ...text('__linear_memory'), 2, 0, 1], ...imports])),
    ...section(3, list(shims.map((_, i) => [i]))),
    ...section(10, list(shims.map(() => SHIM_BODY))),
    ...section(11, list(fonts.map(() => POINTER_SEGMENT))),
    ...section(0, text('linking'), [2], section(8, list(symbols)), section(5, list(segments))),
    ...section(0, text('reloc.CODE'), [CODE_SECTION], list(calls)),
    ...section(0, text('reloc.DATA'), [DATA_SECTION], list(pointers)),
  ]);
}

function member(name: string, body: Buffer): Buffer {
  const header = `${name.padEnd(16)}${'0'.padEnd(12)}0     0     644     ${String(body.length).padEnd(10)}\`\n`;
  return Buffer.concat([Buffer.from(header), body, Buffer.alloc(body.length % 2, '\n')]);
}

/**
 * @param fonts The symbols of fixedgl/fonts.h, for object files that were compiled without it.
 * @param shims For each, `__wrap_` and its name calls the import `fixedgl_` and its name.
 */
export function supportArchive(fonts: readonly string[], shims: Readonly<Record<string, string>>): Buffer {
  const names = [...fonts, ...Object.keys(shims).map((name) => `__wrap_${name}`)];
  const index = Buffer.concat([
    Buffer.alloc(4 + 4 * names.length),
    Buffer.from(names.map((name) => `${name}\0`).join('')),
  ]);
  index.writeUInt32BE(names.length);
  names.forEach((_, i) => index.writeUInt32BE(8 + member('/', index).length, 4 + 4 * i));
  return Buffer.concat([
    Buffer.from('!<arch>\n'),
    member('/', index),
    member('support.o/', objectFile(fonts, Object.entries(shims))),
  ]);
}
