import {
  GL_COMPILE_STATUS,
  GL_FRAGMENT_SHADER,
  GL_VERTEX_SHADER,
  glAttachShader,
  glCompileShader,
  glCreateProgram,
  glCreateShader,
  glDeleteProgram,
  glDeleteShader,
  glGetProgramInfoLog,
  glGetProgramiv,
  glGetShaderInfoLog,
  glGetShaderiv,
  glLinkProgram,
  glShaderSource,
  GL_LINK_STATUS,
  type GLuint,
} from 'fixedgl';

/** Returns a linked program, or 0, and what the compiler had to say. */
export function buildProgram(vertex: string, fragment: string): { program: GLuint; log: string } {
  const program = glCreateProgram();
  const status = [0];
  let log = '';
  let isCompiled = true;
  for (const [type, source] of [
    [GL_VERTEX_SHADER, vertex],
    [GL_FRAGMENT_SHADER, fragment],
  ] as const) {
    const shader = glCreateShader(type);
    glShaderSource(shader, source);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, status);
    isCompiled &&= status[0] !== 0;
    log += glGetShaderInfoLog(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
  }
  if (isCompiled) glLinkProgram(program);
  log += glGetProgramInfoLog(program);
  glGetProgramiv(program, GL_LINK_STATUS, status);
  if (!status[0]) glDeleteProgram(program);
  return { program: status[0] ? program : 0, log };
}
