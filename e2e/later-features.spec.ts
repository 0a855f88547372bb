// What Mesa lacks of OpenGL 2.1 and ES 1.1, and what only a browser has. The expected values come from the specifications.

import { expect, test } from './support/fixtures.js';

test.describe('the imaging subset (section 3.6.5)', () => {
  test('looks up, convolves and transforms, in that order', async ({ shared }) => {
    const pixels = await shared.evaluate(() => {
      freshContext();
      glColorTable(GL_COLOR_TABLE, GL_RGB, 2, GL_RGB, GL_UNSIGNED_BYTE, Uint8Array.of(0, 0, 0, 200, 100, 40));
      glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_LUMINANCE, 2, 1, GL_LUMINANCE, GL_FLOAT, Float32Array.of(0.25, 0.5));
      enable(GL_COLOR_TABLE, GL_CONVOLUTION_2D);
      glMatrixMode(GL_COLOR);
      glLoadMatrixf([0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1]);
      glWindowPos2i(0, 0);
      glPushAttrib(GL_PIXEL_MODE_BIT);
      glDrawPixels(3, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, Uint8Array.of(255, 0, 255, 0));
      glPopAttrib();
      glLoadIdentity();
      for (const stage of [GL_COLOR_TABLE, GL_CONVOLUTION_2D]) glDisable(stage);
      return [0, 1, 2].map((x) => pixelAt(x, 0).slice(0, 3));
    });
    expect(pixels).toEqual([
      [10, 25, 50],
      [20, 50, 100],
      [0, 0, 0],
    ]);
  });

  test('counts, and finds the least and the greatest', async ({ shared }) => {
    const found = await shared.evaluate(() => {
      freshContext();
      glHistogram(GL_HISTOGRAM, 2, GL_LUMINANCE, false);
      glMinmax(GL_MINMAX, GL_LUMINANCE, true);
      enable(GL_HISTOGRAM, GL_MINMAX);
      glWindowPos2i(0, 0);
      glDrawPixels(4, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, Uint8Array.of(20, 240, 200, 180));
      const [counts, extremes] = [new Uint32Array(2), new Uint8Array(2)];
      glGetHistogram(GL_HISTOGRAM, true, GL_RED, GL_UNSIGNED_INT, counts);
      glGetMinmax(GL_MINMAX, true, GL_RED, GL_UNSIGNED_BYTE, extremes);
      for (const stage of [GL_HISTOGRAM, GL_MINMAX]) glDisable(stage);
      return [...counts, ...extremes, pixelAt(1, 0)[0]];
    });
    expect(found).toEqual([1, 3, 20, 240, 0]);
  });
});

test('OpenGL ES 1.1: fixed point, point size arrays and glDrawTex', async ({ shared }) => {
  const found = await shared.evaluate(() => {
    freshContext();
    glOrthox(0, 32 << 16, 0, 32 << 16, -65536, 65536);
    glColor4x(65536, 0, 0, 65536);
    glVertexPointer(2, GL_FIXED, 0, Int32Array.of(8 << 16, 8 << 16));
    glPointSizePointerOES(GL_FLOAT, 0, Float32Array.of(6));
    for (const array of [GL_VERTEX_ARRAY, GL_POINT_SIZE_ARRAY_OES]) glEnableClientState(array);
    glDrawArrays(GL_POINTS, 0, 1);
    const reds = readWindow(32).filter((value, i) => i % 4 === 0 && value === 255).length;
    glColor3f(1, 1, 1);
    newTexture();
    glTexImage2D(
      GL_TEXTURE_2D,
      0,
      GL_LUMINANCE,
      4,
      1,
      0,
      GL_LUMINANCE,
      GL_UNSIGNED_BYTE,
      Uint8Array.of(10, 20, 30, 40),
    );
    glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_CROP_RECT_OES, [2, 0, 2, 1]);
    glEnable(GL_TEXTURE_2D);
    glDrawTexiOES(16, 16, 0, 8, 8);
    return [reds, pixelAt(17, 17)[0], pixelAt(22, 17)[0]];
  });
  expect(found).toEqual([36, 30, 40]);
});

test("a texture's border texels are sampled (section 3.8.8)", async ({ shared }) => {
  const red = await shared.evaluate(() => {
    freshContext();
    newTexture(GL_TEXTURE_1D, GL_LINEAR);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE, 4, 1, GL_LUMINANCE, GL_UNSIGNED_BYTE, Uint8Array.of(200, 100, 0, 0));
    glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP);
    glEnable(GL_TEXTURE_1D);
    glRectf(-1, -1, 1, 1);
    return pixelAt(5, 5)[0];
  });
  expect(red).toBe(150);
});

test('a smooth polygon covers its area (section 3.5.6)', async ({ shared }) => {
  const area = await shared.evaluate(() => {
    freshContext();
    enable(GL_POLYGON_SMOOTH, GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glOrtho(0, 32, 0, 32, -1, 1);
    glRectf(4.25, 4.25, 20.75, 14.75);
    return readWindow(32).reduce((sum, value, i) => sum + (i % 4 ? 0 : value / 255), 0);
  });
  expect(area / (16.5 * 10.5)).toBeCloseTo(1, 1);
});

test('a mapped range reaches the buffer', async ({ shared }) => {
  const bytes = await shared.evaluate(() => {
    freshContext();
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 4, Uint8Array.of(1, 2, 3, 4), GL_DYNAMIC_DRAW);
    glMapBufferRange(GL_ARRAY_BUFFER, 1, 2, GL_MAP_WRITE_BIT).set([8, 9]);
    glUnmapBuffer(GL_ARRAY_BUFFER);
    return [...glMapBuffer(GL_ARRAY_BUFFER, GL_READ_ONLY)];
  });
  expect(bytes).toEqual([1, 8, 9, 4]);
});

test('rendering to a texture and using it reads nothing back', async ({ harness }) => {
  const reads = await harness.evaluate(() => {
    freshContext();
    let count = 0;
    WebGL2RenderingContext.prototype.readPixels = () => count++;
    const texture = blankTexture(GL_RGB);
    offscreen(() => (attach(texture), clearAndPaint()));
    glGenerateMipmap(GL_TEXTURE_2D);
    show(texture);
    glFlush();
    return count;
  });
  expect(reads).toBe(0);
});

test('a lost context keeps its shaders, and names the textures that were only on the GPU', async ({ harness }) => {
  const found = await harness.evaluate(async () => {
    const context = freshContext();
    const texture = blankTexture(GL_RGBA);
    offscreen(() => (attach(texture), clearAndPaint()));
    glUniform1f(useShaders(null, colorOf('red, 0, 0, 1', 'uniform float red;')).at('red'), 0.2);
    glRectf(-1, -1, 1, 1);
    glFinish();
    const loser = context.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    context.canvas.addEventListener('webglcontextlost', () => setTimeout(() => loser.restoreContext()));
    const lost = await new Promise((resolve) => (context.onRestore(resolve), loser.loseContext()));
    glRectf(-1, -1, 1, 1);
    return [lost.length === 1 && lost[0] === texture, pixelAt(5, 5)[0]];
  });
  expect(found).toEqual([true, 51]);
});

test.describe('shaders', () => {
  test('one written from the lighting equation draws what GL_LIGHTING does', async ({ shared }) => {
    const worst = await shared.evaluate((source) => {
      const [fixed, written] = [false, true].map((hasShader) => {
        freshContext({}, 128);
        litView();
        glEnable(GL_LIGHT1);
        for (const [pname, value] of [
          [GL_POSITION, [-1, 1, 2, 1]],
          [GL_DIFFUSE, BLUE],
          [GL_SPECULAR, RED],
          [GL_AMBIENT, GREEN],
          [GL_SPOT_DIRECTION, [1, -1, -2]],
          [GL_SPOT_CUTOFF, [25]],
          [GL_SPOT_EXPONENT, [4]],
          [GL_LINEAR_ATTENUATION, [0.2]],
        ])
          glLightfv(GL_LIGHT1, pname, value);
        if (hasShader) useShaders(source);
        globe();
        return readWindow();
      });
      return fixed.reduce((most, value, i) => Math.max(most, Math.abs(value - written[i])), 0);
    }, EQUATION);
    expect(worst).toBeLessThanOrEqual(1);
  });

  test('matrices and materials end no batch, and a uniform costs only its own upload', async ({ harness }) => {
    const calls = await harness.evaluate(() => {
      freshContext();
      const { at } = useShaders(PASS_THROUGH, colorOf('gl_FrontMaterial.diffuse * a * b', 'uniform float a, b;'));
      const frame = (change) => {
        for (const i of count(10)) {
          change(i);
          glRectf(0, 0, 1, 1);
        }
        glFinish();
      };
      const log = [];
      // Before the first frame, which binds each uniform's setter.
      for (const name of ['drawElements', 'uniform1fv', 'getUniformLocation']) {
        const original = WebGL2RenderingContext.prototype[name];
        WebGL2RenderingContext.prototype[name] = function (...args) {
          return (log.push(name), original.apply(this, args));
        };
      }
      frame(() => {});
      log.length = 0;
      frame((i) => (glRotatef(3, 0, 0, 1), glMaterialfv(GL_FRONT, GL_DIFFUSE, [i, 0, 0, 1])));
      const batched = log.splice(0);
      frame((i) => glUniform1f(at('b'), 1 + i));
      return [batched, log.length];
    });
    expect(calls).toEqual([['drawElements'], 20]);
  });

  test('text comes back as a string, or in a buffer as in C', async ({ shared }) => {
    const found = await shared.evaluate(() => {
      freshContext();
      const shader = glCreateShader(GL_FRAGMENT_SHADER);
      glShaderSource(shader, 2, ['void main() {\n', '\n  gl_FragColor = tint;\0}'], null);
      glCompileShader(shader);
      const [length, buffer] = [[0], new Uint8Array(6)];
      glGetShaderInfoLog(shader, buffer.length, length, buffer);
      return [glGetShaderInfoLog(shader), length[0], String.fromCharCode(...buffer)];
    });
    expect(found).toEqual(["1:2(18): error: 'tint' is not declared\n", 5, '1:2(1\0']);
  });

  test('a translation that WebGL refuses fails the link, and says so', async ({ shared }) => {
    const log = await shared.evaluate(() => {
      freshContext();
      const deep = count(6)
        .map((i) => `struct S${i} { ${i ? `S${i - 1}` : 'float'} m; };`)
        .join('');
      const { program } = useShaders(null, colorOf('s.m.m.m.m.m.m', `${deep} uniform S5 s;`));
      return glGetProgramInfoLog(program);
    });
    expect(log).toMatch(/WebGL refused fixedgl's translation/);
  });

  test('the debug module explains the classic mistakes, and shows the translation', async ({ shared }) => {
    const { messages, stages } = await shared.evaluate(() => {
      freshContext();
      const messages = [];
      const watcher = enableDebug({ onDiagnostic: ({ message }) => messages.push(message) });
      glUniform1f(0, 1);
      const { at } = useShaders(
        null,
        colorOf(
          'texture2D(a, vec2(t)) + texture1D(b, t)',
          'uniform sampler2D a; uniform sampler1D b; uniform float t;',
        ),
      );
      glUniform1i(at('t'), 1);
      glRectf(0, 0, 1, 1);
      const stages = translationOf();
      glUseProgram(0);
      offscreen(() => glCheckFramebufferStatus(GL_FRAMEBUFFER));
      enable(GL_LIGHTING, GL_LIGHT0);
      glVertexPointer(2, GL_FLOAT, 0, [0, 0]);
      glColorPointer(3, GL_FLOAT, 0, [1, 0, 0]);
      for (const array of [GL_VERTEX_ARRAY, GL_COLOR_ARRAY]) glEnableClientState(array);
      glDrawArrays(GL_POINTS, 0, 1);
      watcher.dispose();
      return { messages: messages.join('\n'), stages };
    });
    for (const part of [
      'no program is in use',
      "'t' is a float, which glUniform1f sets",
      'both use texture unit 0',
      'framebuffer is incomplete',
      'colour arrays have no effect',
    ])
      expect(messages).toContain(part);
    expect(stages).toEqual([
      {
        stage: 'fragment',
        sources: [expect.stringContaining('texture1D')],
        translation: expect.stringContaining('lookUp_1'),
      },
    ]);
  });
});

/** Section 2.14.1, for two lights and a distant viewer. */
const EQUATION = `void main() {
  vec3 eye = vec3(gl_ModelViewMatrix * gl_Vertex), n = gl_NormalMatrix * gl_Normal;
  vec4 sum = gl_FrontLightModelProduct.sceneColor;
  for (int i = 0; i < 2; i++) {
    gl_LightSourceParameters light = gl_LightSource[i];
    vec3 to = light.position.xyz - eye * light.position.w, l = normalize(to);
    float d = length(to) * light.position.w, cosine = dot(-l, normalize(light.spotDirection));
    float strength = 1.0 / (light.constantAttenuation + d * (light.linearAttenuation + d * light.quadraticAttenuation));
    if (light.spotCutoff != 180.0) strength *= cosine >= light.spotCosCutoff ? pow(cosine, light.spotExponent) : 0.0;
    float shine = dot(n, l) > 0.0 ? pow(max(dot(n, normalize(l + vec3(0, 0, 1))), 0.0), gl_FrontMaterial.shininess) : 0.0;
    sum += strength * (gl_FrontLightProduct[i].ambient + max(dot(n, l), 0.0) * gl_FrontLightProduct[i].diffuse + shine * gl_FrontLightProduct[i].specular);
  }
  gl_FrontColor = vec4(sum.rgb, gl_FrontMaterial.diffuse.a);
  gl_Position = ftransform();
}`;

test('a stencil mask keeps all of its bits (section 4.1.5)', async ({ shared }) => {
  const pixels = await shared.evaluate(() =>
    [0xffffffff, 0xffffff01, 0xfffffffe].map((mask) => {
      freshContext({ stencil: true });
      glStencilMask(mask);
      glClearStencil(1);
      glClear(GL_STENCIL_BUFFER_BIT);
      glEnable(GL_STENCIL_TEST);
      glStencilFunc(GL_EQUAL, 0, mask);
      glRectf(-1, -1, 1, 1);
      return pixelAt(1, 1)[0];
    }),
  );
  expect(pixels).toEqual([0, 0, 255]);
});
