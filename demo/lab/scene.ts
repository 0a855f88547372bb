import { vec3 } from 'gl-matrix';
import {
  createContext,
  type Context,
  GL_ALL_ATTRIB_BITS,
  GL_BACK,
  GL_BLEND,
  GL_COLOR_BUFFER_BIT,
  GL_COMPILE,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_TEST,
  GL_FLOAT,
  GL_LIGHTING,
  GL_LUMINANCE,
  GL_MODELVIEW,
  GL_MODELVIEW_MATRIX,
  GL_NEAREST,
  GL_POINTS,
  GL_PROJECTION,
  GL_PROJECTION_MATRIX,
  GL_TEXTURE_2D,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MIN_FILTER,
  GL_UNSIGNED_BYTE,
  GL_VIEWPORT,
  glBegin,
  glCallList,
  glClear,
  glClearColor,
  glColor3f,
  glDisable,
  glEnable,
  glEnd,
  glEndList,
  type GLenum,
  glFrustum,
  glGenLists,
  glGetDoublev,
  glLoadIdentity,
  glMatrixMode,
  glNewList,
  glPointSize,
  glPopAttrib,
  glPushAttrib,
  glReadPixels,
  glRotatef,
  glScalef,
  glTexImage2D,
  glTexParameteri,
  glTranslatef,
  type GLuint,
  glVertex3fv,
  glViewport,
} from 'fixedgl';
import { explainLighting } from 'fixedgl/debug';
import { gluUnProject } from 'fixedgl/glu';
import { callsFor, runCalls } from './calls.js';
import type { Settings } from './settings.js';
import type { ShaderEditor } from './shader-editor.js';
import { drawRows, sample, type Vertex } from './shapes.js';

export const CAMERA_DISTANCE = 6;
/** Half the shorter side of the picture, one unit from the camera. */
export const HALF_VIEW = 0.32;

function loadChecks(): void {
  const texels = Uint8Array.from({ length: 256 }, (_, i) => ((i + (i >> 4)) & 1 ? 255 : 60));
  glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE, 16, 16, 0, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

function current(pname: GLenum): number[] {
  const values: number[] = [];
  glGetDoublev(pname, values);
  return values;
}

/** Draws the shape under the settings, and answers questions about that picture. */
export class Scene {
  /** Degrees that it has turned by itself. */
  spin = 0;
  picked: Vertex | null = null;
  private readonly list: GLuint;
  private rows: Vertex[][] = [];
  private compiled = '';
  private readonly context: Context;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly settings: Settings,
  ) {
    this.context = createContext(canvas, { antialias: true });
    loadChecks();
    this.list = glGenLists(1);
  }

  /** @param shader Takes the place of the only picture's lighting, or of the right one's. */
  draw(shader: ShaderEditor | null = null): void {
    const { canvas } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.max(1, Math.round(side * devicePixelRatio)),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.compileShape();
    glClearColor(0.04, 0.045, 0.07, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (let pane = 0; pane < this.panes; pane++) {
      const isLast = pane === this.panes - 1;
      this.context.perPixelLighting = isLast && this.settings.number('lighting') > 0;
      this.inState(() => {
        if (shader && isLast) shader.drawWith(() => glCallList(this.list));
        else glCallList(this.list);
        if (this.picked) this.mark(this.picked);
      }, pane);
    }
  }

  /** How many pictures are side by side. */
  get panes(): number {
    return this.settings.choice('lighting') === 'Side by side' ? 2 : 1;
  }

  /** Runs `work` in the state that the shape is drawn in. */
  inState<T>(work: () => T, pane: number = 0): T {
    const { settings, canvas } = this;
    const width = Math.ceil(canvas.width / this.panes);
    const [x, y] = [width, canvas.height].map((side) => (HALF_VIEW * side) / Math.min(width, canvas.height));
    const [tilt, turn] = settings.values('view');
    const scale = settings.number('scale');
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(pane * width, 0, width, canvas.height);
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-x, x, -y, y, 1, 20);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -CAMERA_DISTANCE);
    runCalls(callsFor(settings));
    glRotatef(tilt, 1, 0, 0);
    glRotatef(turn + this.spin, 0, 1, 0);
    glScalef(scale, scale, scale);
    glEnable(GL_DEPTH_TEST);
    if (settings.number('texture')) glEnable(GL_TEXTURE_2D);
    const result = work();
    glPopAttrib();
    return result;
  }

  /** Picks the vertex nearest to the surface at a place given in fractions of the picture, from the top left. */
  pick(across: number, down: number): void {
    const [x, y] = [across * this.canvas.width, (1 - down) * this.canvas.height].map(Math.floor);
    const depth = [1];
    const point = [[0], [0], [0]];
    this.picked = null;
    this.draw();
    glReadPixels(x, y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth);
    if (depth[0] === 1) return;
    this.inState(
      () => {
        const [model, projection, viewport] = [GL_MODELVIEW_MATRIX, GL_PROJECTION_MATRIX, GL_VIEWPORT].map(current);
        gluUnProject(x + 0.5, y + 0.5, depth[0], model, projection, viewport, point[0], point[1], point[2]);
      },
      Math.floor(across * this.panes),
    );
    const distance = ({ position }: Vertex): number => vec3.distance(position, point.flat());
    this.picked = this.rows.flat().reduce((best, each) => (distance(each) < distance(best) ? each : best));
  }

  explain(): string {
    if (!this.picked) return 'Click the surface, or press Enter on it, to pick a vertex.';
    const { position, normal } = this.picked;
    return this.inState(() => {
      const front = explainLighting(position, normal);
      const isBack = vec3.dot(front.eyeNormal, front.eyePosition) > 0;
      const { text, eyePosition, eyeNormal } = isBack ? explainLighting(position, normal, GL_BACK) : front;
      const list = (values: number[]): string =>
        values
          .slice(0, 3)
          .map((value) => value.toFixed(2))
          .join(', ');
      return `// A ${isBack ? 'back' : 'front'} face. In eye space:\n// position ${list(eyePosition)}\n// normal ${list(eyeNormal)}\n\n${text}`;
    });
  }

  private compileShape(): void {
    const [shape, detail] = [this.settings.choice('shape'), this.settings.number('detail')];
    if (this.compiled === shape + detail) return;
    this.compiled = shape + detail;
    this.picked = null;
    this.rows = sample(shape, Math.round(detail));
    glNewList(this.list, GL_COMPILE);
    drawRows(this.rows);
    glEndList();
  }

  private mark({ position }: Vertex): void {
    for (const capability of [GL_LIGHTING, GL_DEPTH_TEST, GL_TEXTURE_2D, GL_BLEND]) glDisable(capability);
    for (const [size, grey] of [
      [12, 0],
      [8, 1],
    ]) {
      glPointSize(size * devicePixelRatio);
      glColor3f(grey, grey, grey);
      glBegin(GL_POINTS);
      glVertex3fv(position);
      glEnd();
    }
  }
}
