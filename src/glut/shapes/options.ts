/** The options of `glutSetOption` that shapes and fonts heed. They need no window, and so no session. */
export const shapeOptions = { showsNormals: false, drawsJoinDots: false };
