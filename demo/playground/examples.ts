export const EXAMPLES: Readonly<Record<string, string>> = {
  'A lit teapot': `// GL, GLU and GLUT's shapes and fonts are all here, with width and height.
glMatrixMode(GL_PROJECTION);
gluPerspective(35, width / height, 1, 20);
glMatrixMode(GL_MODELVIEW);

glEnable(GL_DEPTH_TEST);
glEnable(GL_LIGHTING);
glEnable(GL_LIGHT0);
glLightfv(GL_LIGHT0, GL_POSITION, [-1, 2, 3, 0]);

glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [0.8, 0.3, 0.1, 1]);
glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 1, 1, 1]);
glMaterialf(GL_FRONT, GL_SHININESS, 40);

// If there is a display function, it runs for every frame.
function display(seconds) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(0, 2, 5, 0, 0, 0, 0, 1, 0);
  glRotatef(30 * seconds, 0, 1, 0);
  glutSolidTeapot(1);
}
`,
  'The first triangle': `glBegin(GL_TRIANGLES);
glColor3f(1, 0, 0);
glVertex2f(-0.8, -0.8);
glColor3f(0, 1, 0);
glVertex2f(0.8, -0.8);
glColor3f(0, 0, 1);
glVertex2f(0, 0.8);
glEnd();
`,
  'A shader': `// A GLSL 1.20 fragment shader, after fixed-function lighting. Break a line of it, and run again.
const shader = glCreateShader(GL_FRAGMENT_SHADER);
glShaderSource(shader, \`#version 120
uniform float time;
void main() {
  float band = step(0.5, fract(gl_FragCoord.y / 24 + time));
  gl_FragColor = gl_Color * mix(vec4(1, 0.6, 0.2, 1), vec4(0.3, 0.7, 1, 1), band);
}\`);
glCompileShader(shader);
const program = glCreateProgram();
glAttachShader(program, shader);
glLinkProgram(program);
glUseProgram(program);

glEnable(GL_DEPTH_TEST);
glEnable(GL_LIGHTING);
glEnable(GL_LIGHT0);
glMatrixMode(GL_PROJECTION);
glOrtho(-2, 2, -2 * height / width, 2 * height / width, -2, 2);

function display(seconds) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glUniform1f(glGetUniformLocation(program, 'time'), seconds);
  glutSolidTeapot(1);
}
`,
  'Three mistakes': `// This was meant to be a shiny red ball. The diagnostics say why it is not.
glEnable(GL_DEPTH_TEST);
glEnable(GL_LIGHTING);
glMaterialfv(GL_FRONT, GL_SPECULAR, [1, 1, 1, 1]);
glMaterialf(GL_FRONT, GL_SHININESS, 200);
glScalef(0.6 * height / width, 0.6, -0.6);
glEnable(GL_TEXTURE_2D);
glBindTexture(GL_TEXTURE_2D, 1);
glutSolidSphere(1, 48, 32);
`,
};
