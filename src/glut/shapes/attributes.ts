// The shapes, for vertex shaders that take no conventional attributes.

import { requireNumber } from '../../base/arguments.js';
import type { GLint } from '../../types.js';
import { currentWindow } from '../session.js';
import type { ShapeAttributes } from './options.js';

function attributeSetter(call: string, key: keyof ShapeAttributes): (attribute: GLint) => void {
  return (attribute) => {
    requireNumber(call, 'attribute', attribute);
    currentWindow(call).shapeAttributes[key] = attribute;
  };
}

/** Makes the current window's shapes also give their positions to a generic attribute. -1 stops that. */
export const glutSetVertexAttribCoord3 = attributeSetter('glutSetVertexAttribCoord3', 'position');
/** Makes the current window's shapes also give their normals to a generic attribute. -1 stops that. */
export const glutSetVertexAttribNormal = attributeSetter('glutSetVertexAttribNormal', 'normal');
/** Makes the current window's tea set also give its texture coordinates to a generic attribute. -1 stops that. */
export const glutSetVertexAttribTexCoord2 = attributeSetter('glutSetVertexAttribTexCoord2', 'texCoord');
