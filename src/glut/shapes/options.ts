/** The generic attributes that shapes feed; -1 for none. */
export type ShapeAttributes = Record<'position' | 'normal' | 'texCoord', number>;

/** The options that shapes and fonts heed. They need no window, and so no session. */
export const shapeOptions = {
  showsNormals: false,
  drawsJoinDots: false,
  /** Those of the current window. */
  attributes: null as ShapeAttributes | null,
};
