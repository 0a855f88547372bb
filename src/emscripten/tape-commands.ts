import { COLOR, NORMAL, POSITION, TEX_COORD_0 } from '../state/vertex.js';

/** The families of commands that go on the tape, and their numbers there. An attribute's is its place in a vertex. */
export const TAPE_COMMANDS = {
  glVertex: POSITION,
  glNormal: NORMAL,
  glColor: COLOR,
  glTexCoord: TEX_COORD_0,
  glTranslate: -1,
  glRotate: -2,
  glScale: -3,
} as const;
