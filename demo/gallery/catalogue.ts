/** The program in programs/ that is C. */
export const C_PROGRAM = 'particles';

/** The title and the description of each file in programs/. */
export const CATALOGUE: Readonly<Record<string, readonly [title: string, about: string]>> = {
  gears: ['Gears', 'Display lists and flat faces, lit by one light.'],
  teapots: ['Teapots', 'One list, called with twelve materials: one instanced draw.'],
  spotlights: ['Spotlights', 'Three moving spotlights on a finely divided floor.'],
  'vertex-materials': ['Materials', 'glMaterial between glBegin and glEnd: every vertex has its own colour and gloss.'],
  palette: ['Colour index', 'Colour-index lighting. The picture is drawn once; only the palette changes.'],
  temple: ['Fog', 'Mipmapped textures, generated coordinates and exponential fog.'],
  reflection: ['Reflection', 'A mirror cut out by the stencil buffer.'],
  blur: ['Motion blur', 'Ten moments of each frame, summed in the accumulation buffer.'],
  nurbs: ['NURBS', 'A trimmed NURBS surface, lit on both sides, and its control points.'],
  editor: [
    'Editor',
    'Drag an XOR rubber band to select, or press Space. Right-click, or press Shift+F10, for the menu.',
  ],
  text: ['Text', 'The bitmap and stroke fonts of GLUT.'],
  shadow: [
    'Shadow map',
    'The light’s view goes into a depth texture, and generated coordinates look it up. No shader.',
  ],
  mirror: ['Mirror', 'The scene is drawn upside down into a texture, which a rippled floor then shows.'],
  toon: ['Toon', 'A GLSL shader that reads gl_LightSource and gl_FrontMaterial, and wide lines for the outline.'],
  particles: ['Particles', 'Point sprites that shrink with distance. This one is C, built unchanged. Space pauses it.'],
  wireframe: ['Hidden lines', 'Polygon mode, polygon offset, stipple and wide smooth lines.'],
};
