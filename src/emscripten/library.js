// An Emscripten JS library. It binds a program's GL, GLU and GLUT imports to the runtime, in place of Emscripten's own.
// The build defines FIXEDGL_PARAMETERS above it. Functions here are copied into the program as text, so they can use
// nothing of this file's scope.

(function () {
  var library = {
    // In older versions the table is always there, and is no symbol of the library.
    $fixedglStart__deps: ['$GL', 'malloc', 'free'].concat('$wasmTable' in LibraryManager.library ? ['$wasmTable'] : []),
    $fixedglStart: function () {
      return fixedglRuntime().start({
        bytes: () => HEAPU8,
        malloc: (byteLength) => _malloc(byteLength),
        free: (address) => _free(address),
        functionAt: (pointer) => wasmTable.get(pointer),
        canvas: () => Module['canvas'],
        options: Module['fixedgl'] || {},
        registry: GL,
      });
    },
    $fixedgl__deps: ['$fixedglStart'],
    $fixedgl: '=fixedglStart()',

    $fixedglEndFrame__deps: ['$fixedgl'].concat(ASYNCIFY ? ['$Asyncify'] : []),
    $fixedglEndFrame: ASYNCIFY
      ? function (call, work) {
          return Asyncify.handleSleep((resume) => {
            fixedgl.playTape();
            work();
            fixedgl.pace(call, resume);
          });
        }
      : function (call, work) {
          fixedgl.playTape();
          work();
        },

    $fixedglNames: Object.keys(FIXEDGL_PARAMETERS),
  };

  function define(name, value, deps) {
    // These were meant for Emscripten's own function of the name.
    for (var decorator of ['__proxy', '__proxy__deps', '__postset']) delete LibraryManager.library[name + decorator];
    library[name] = value;
    library[name + '__deps'] = deps;
  }

  function defineEndOfFrame(name, value) {
    define(name, value, ['$fixedglEndFrame']);
    if (ASYNCIFY) library[name + '__async'] = true;
  }

  // support.S takes its addresses from the prefixed names, since a program may use the plain ones for its pointers.
  for (var [name, parameters] of Object.entries(FIXEDGL_PARAMETERS)) {
    // Each has a wrapper of its own text, so that the JavaScript engine optimizes each for its one callee.
    var wrapper = `=((play, call) => (${parameters}) => (play(), call(${parameters})))(fixedgl.playTape, fixedgl.${name})`;
    define(name, wrapper, ['$fixedgl']);
    define('fixedgl_' + name, wrapper, ['$fixedgl']);
  }
  define('fixedgl_play_tape', '=fixedgl.playFullTape', ['$fixedgl']);

  define(
    'fixedgl_find_procedure',
    function (name, table) {
      var index = fixedglNames.indexOf(fixedgl.latin1At(name));
      return index < 0 ? 0 : HEAPU32[(table >>> 2) + index];
    },
    ['$fixedgl', '$fixedglNames'],
  );

  define(
    'glutMainLoop',
    function () {
      fixedgl.playTape();
      fixedgl.glutMainLoop();
      runtimeKeepalivePush();
      throw 'unwind';
    },
    ['$fixedgl', '$runtimeKeepalivePush'],
  );

  defineEndOfFrame('glutMainLoopEvent', function () {
    return fixedglEndFrame('glutMainLoopEvent', fixedgl.glutMainLoopEvent);
  });
  defineEndOfFrame('glutSwapBuffers', function () {
    return fixedglEndFrame('glutSwapBuffers', fixedgl.glutSwapBuffers);
  });
  for (var swap of ['glfwSwapBuffers', 'SDL_GL_SwapBuffers', 'SDL_GL_SwapWindow']) {
    defineEndOfFrame(swap, function () {
      return fixedglEndFrame('swap', fixedgl.swapAdopted);
    });
  }

  mergeInto(LibraryManager.library, library);
})();
