// The lab's lighting again, as a GLSL 1.20 shader that can be edited.

import { cpp } from '@codemirror/lang-cpp';
import { oneDark } from '@codemirror/theme-one-dark';
import { basicSetup, EditorView } from 'codemirror';
import {
  GL_LIGHT0,
  GL_LIGHT_MODEL_COLOR_CONTROL,
  GL_LIGHT_MODEL_LOCAL_VIEWER,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_NORMALIZE,
  GL_RESCALE_NORMAL,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_TEXTURE_2D,
  glDeleteProgram,
  glGetIntegerv,
  glGetUniformLocation,
  glIsEnabled,
  glUniform1i,
  glUseProgram,
  type GLenum,
  type GLuint,
} from 'fixedgl';
import { showProblems } from '../common/problem-view.js';
import { problemsInLog } from '../common/problems.js';
import { buildProgram } from '../common/shaders.js';
import LIGHTING from './lighting.frag?raw';

const VERTEX_SHADER = `#version 120
uniform bool normalizes;
varying vec3 eye;
varying vec4 normalAndLength;
void main() {
  vec3 normal = gl_NormalMatrix * gl_Normal;
  normalAndLength = vec4(normal, normalizes ? 1.0 : length(normal));
  eye = vec3(gl_ModelViewMatrix * gl_Vertex);
  gl_TexCoord[0] = gl_MultiTexCoord0;
  gl_Position = ftransform();
}`;

const TYPING_PAUSE_MILLISECONDS = 250;

function integerOf(pname: GLenum): number {
  const value = [0];
  glGetIntegerv(pname, value);
  return value[0];
}

export class ShaderEditor {
  private readonly editor: EditorView;
  /** The last one that linked, which goes on drawing while the text has errors. */
  private program: GLuint = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    parent: HTMLElement,
    private readonly problems: HTMLElement,
    private readonly onChange: () => void,
  ) {
    const watch = EditorView.updateListener.of(({ docChanged }) => {
      if (!docChanged) return;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.build(), TYPING_PAUSE_MILLISECONDS);
    });
    const label = EditorView.contentAttributes.of({ 'aria-label': 'Fragment shader' });
    this.editor = new EditorView({ parent, doc: LIGHTING, extensions: [basicSetup, oneDark, cpp(), label, watch] });
  }

  get text(): string {
    return this.editor.state.doc.toString();
  }

  /** Draws with the shader. GLSL cannot see OpenGL's switches, so they go in as uniforms. */
  drawWith(draw: () => void): void {
    if (this.program === 0) this.build();
    const set = (name: string, isOn: boolean | number): void =>
      glUniform1i(glGetUniformLocation(this.program, name), Number(isOn));
    glUseProgram(this.program);
    for (let i = 0; i < 8; i++) set(`isOn[${i}]`, glIsEnabled(GL_LIGHT0 + i));
    set('normalizes', glIsEnabled(GL_NORMALIZE) || glIsEnabled(GL_RESCALE_NORMAL));
    set('twoSided', integerOf(GL_LIGHT_MODEL_TWO_SIDE));
    set('localViewer', integerOf(GL_LIGHT_MODEL_LOCAL_VIEWER));
    set('separateSpecular', integerOf(GL_LIGHT_MODEL_COLOR_CONTROL) === GL_SEPARATE_SPECULAR_COLOR);
    set('textured', glIsEnabled(GL_TEXTURE_2D));
    draw();
    glUseProgram(0);
  }

  private build(): void {
    const { program, log } = buildProgram(VERTEX_SHADER, this.text);
    showProblems(this.editor, this.problems, problemsInLog(log, 0));
    if (program === 0) return;
    glDeleteProgram(this.program);
    this.program = program;
    this.onChange();
  }
}
