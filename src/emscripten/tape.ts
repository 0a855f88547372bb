// A call from WebAssembly to JavaScript allocates a box for each float. So the commands that pass floats by the
// thousand are recorded in the heap (fixedgl/tape.h), and played before any other call and any change of context. None of them
// draws, so nothing waits for them.

import { glRotatef, glScalef, glTranslatef } from '../api/transform.js';
import { contextFor } from '../context/current.js';
import { LEAN_FLOATS } from '../geometry/vertex-layout.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { NORMAL, POSITION } from '../state/vertex.js';
import { host } from './host.js';
import { TAPE_COMMANDS } from './tape-commands.js';

// In words, as fixedgl/tape.h lays them out.
const RECORDED = 0;
const FULL = 1;
const FIRST_ENTRY = 2;
const ENTRY = 5;
const ENTRIES = 512;

let address = 0;
let words: Int32Array = new Int32Array(1);
let floats: Float32Array = new Float32Array(0);

function viewTape(): void {
  words = new Int32Array(host.bytes().buffer, address, FIRST_ENTRY + ENTRIES * ENTRY);
  floats = new Float32Array(words.buffer, address, words.length);
  words[FULL] = 4 * ENTRY * (ENTRIES - 1);
}

function playTransform(at: number): void {
  const values = floats;
  if (words[at] === TAPE_COMMANDS.glTranslate) glTranslatef(values[at + 1], values[at + 2], values[at + 3]);
  else if (words[at] === TAPE_COMMANDS.glScale) glScalef(values[at + 1], values[at + 2], values[at + 3]);
  else glRotatef(values[at + 1], values[at + 2], values[at + 3], values[at + 4]);
}

/** For a normal, the fourth value lands in the slot, which is set when the vertex is drawn. */
function copyFour(from: Float32Array, start: number, to: Float32Array, at: number): void {
  to[at] = from[start];
  to[at + 1] = from[start + 1];
  to[at + 2] = from[start + 2];
  to[at + 3] = from[start + 3];
}

/** The inner loop of a block. It keeps all that it needs in registers. Returns where it stopped. */
function streamVertices(store: VertexStore, input: Float32Array, end: number): number {
  const { data, stride } = store;
  const { sources } = store.layout;
  const commands = words;
  const values = floats;
  let to = store.length;
  let at = FIRST_ENTRY;
  for (; at < end; at += ENTRY) {
    const offset = commands[at];
    if (offset === POSITION) {
      copyFour(values, at + 1, data, to);
      copyFour(input, NORMAL, data, to + NORMAL);
      for (let i = LEAN_FLOATS; i < stride; i++) data[to + i] = input[sources[i]];
      to += stride;
    } else if (offset > 0) copyFour(values, at + 1, input, offset);
    else break;
  }
  store.length = to;
  return at;
}

function playEntries(): void {
  // Growth of the memory empties the views.
  if (words.length === 0) viewTape();
  const { input, compiler, block } = contextFor('A vertex or matrix command');
  const end = FIRST_ENTRY + (words[RECORDED] >> 2);
  words[RECORDED] = 0;
  const store = compiler === null ? block.roomFor(ENTRIES) : null;
  for (let at = store === null ? FIRST_ENTRY : streamVertices(store, input, end); at < end; at += ENTRY) {
    const offset = words[at];
    if (offset < 0) {
      playTransform(at);
      continue;
    }
    copyFour(floats, at + 1, input, offset);
    if (offset !== POSITION) compiler?.setAttribute(offset);
    else if (compiler === null) block.add(input);
    else compiler.addVertex();
  }
}

export function playTape(): void {
  if (words[RECORDED] !== 0) playEntries();
}

/** What fixedgl/tape.h calls. */
export function playFullTape(tape: number): void {
  if (address === 0) {
    address = tape >>> 0;
    viewTape();
  }
  playEntries();
}
