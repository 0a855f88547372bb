// The data that every side draws. workloads.c has the same in C.

export const SIDE = 512;
export const CUBES = 5000;
export const STRIPS = 250;
export const STRIP_COLUMNS = 200;
export const SPRITES = 2000;
export const TEXTURES = 16;
/** Each of the two static meshes is a grid of this many vertices each way, 1,000,000 in all. */
export const GRID = { rows: 500, columns: 1000 };

export const BACKGROUND = [0.1, 0.1, 0.2, 1] as const;
export const SURFACE_COLOR = [0.9, 0.6, 0.2, 1];
export const AMBIENT = 0.2 * 0.2;

/** One side's way to draw a workload. */
export interface Drawing {
  /** Submits frame number `frame`. */
  draw(frame: number): void;
}

/** A sine wave, as a table, so that the program's own arithmetic costs little. */
export const WAVE = Float32Array.from({ length: 1024 }, (_, i) => Math.sin((i * Math.PI) / 32));

/** For each corner of a cube's six quads: the normal, then the position. */
export const CUBE = Float32Array.from(
  Array.from({ length: 24 }, (_, corner) => {
    const axis = corner >> 3;
    const sign = corner & 4 ? -1 : 1;
    const vertex = [0, 0, 0, 0, 0, 0];
    vertex[axis] = sign;
    vertex[3 + axis] = 0.008 * sign;
    vertex[3 + ((axis + 1) % 3)] = (corner + 1) & 2 ? 0.008 : -0.008;
    vertex[3 + ((axis + 2) % 3)] = (corner & 2 ? 0.008 : -0.008) * sign;
    return vertex;
  }).flat(),
);

export const PALETTE = Array.from({ length: 64 }, (_, i) =>
  Float32Array.of(0.25 + (i & 3) / 4, 0.25 + ((i >> 2) & 3) / 4, 0.25 + (i >> 4) / 4, 1),
);

/** Where item `i` of a square of 71 by 71 is. */
export const cellX = (i: number): number => ((i % 71) - 35) / 36;
export const cellY = (i: number): number => ((Math.floor(i / 71) % 71) - 35) / 36;

/** The directions and colours of the eight lights of the static meshes. */
export const LIGHTS = Array.from({ length: 8 }, (_, i) => ({
  direction: [0.6 * Math.cos(i), 0.6 * Math.sin(i), 0.8, 0],
  color: [0.1 + (i & 1) / 8, 0.1 + (i & 2) / 16, 0.1 + (i & 4) / 32, 1],
}));

export interface IndexedMesh {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
}

/** The upper or the lower half of the window, rippled: normals and positions, and triangles. */
export function rippledGrid(half: number): IndexedMesh {
  const { rows, columns } = GRID;
  const vertices = new Float32Array(6 * rows * columns);
  const indices = new Uint32Array(6 * (rows - 1) * (columns - 1));
  for (let i = 0, at = 0; i < rows * columns; i++) {
    const [x, y] = [(2 * (i % columns)) / columns - 1, Math.floor(i / columns) / rows - half];
    const [nx, ny] = [0.6 * Math.sin(9 * x), 0.6 * Math.cos(7 * y)];
    vertices.set([nx, ny, Math.sqrt(1 - nx * nx - ny * ny), x, y, 0], 6 * i);
    if (i % columns === 0 || i < columns) continue;
    indices.set([i - columns - 1, i - columns, i, i - columns - 1, i, i - 1], at);
    at += 6;
  }
  return { vertices, indices };
}

/** A sprite is a grid of 3 by 3 vertices, each with a texture coordinate and a position. */
export const SPRITE_FLOATS = 9 * 4;
export const SPRITE_INDICES = Uint16Array.from([0, 1, 3, 4].flatMap((i) => [i, i + 1, i + 4, i, i + 4, i + 3]));

export function writeSprite(sprite: number, frame: number, out: Float32Array, start: number): void {
  const x = ((sprite % 50) - 25) / 26 + 0.005 * WAVE[(sprite + frame) & 1023];
  const y = (Math.floor(sprite / 50) - 20) / 21;
  for (let v = 0, at = start; v < 9; v++, at += 4) {
    out[at] = (v % 3) / 2;
    out[at + 1] = Math.floor(v / 3) / 2;
    out[at + 2] = x + 0.03 * out[at];
    out[at + 3] = y + 0.04 * out[at + 1];
  }
}

/** 2 by 2 RGBA texels. */
export function texelsOf(texture: number): Uint8Array {
  return Uint8Array.from({ length: 16 }, (_, i) => (i % 4 === 3 ? 255 : 96 + ((texture * 37 + i * 11) % 128)));
}

/** Workload 8 draws a cube for each, with a uniform of its own. */
export const SHADED_CUBES = 1000;
/** Workload 9 draws cubes into a texture and then shows it, this many times. */
export const TARGET_PASSES = 16;
export const TARGET_SIDE = 128;
