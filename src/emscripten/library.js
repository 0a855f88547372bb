// An Emscripten JS library. It binds a program's GL, GLU and GLUT imports to the runtime, in place of Emscripten's own,
// and puts in only the parts of the runtime that those need. The build defines FIXEDGL above it: see
// scripts/build-emscripten.ts. Functions here are copied into the program as text, so they can use nothing of this
// file's scope.

(function () {
  var theirs = LibraryManager.library;
  var library = {};
  var isJspi = ASYNCIFY === 2;

  /** Every symbol that the program's code imports, or that what it imports depends on. */
  function linkedSymbols() {
    var linked = new Set(DEFAULT_LIBRARY_FUNCS_TO_INCLUDE);
    for (var name of linked) {
      if (name in FIXEDGL.functions) continue;
      for (var dep of theirs[name + '__deps'] || []) if (typeof dep === 'string') linked.add(dep);
      if (typeof theirs[name] === 'string' && theirs[name] in theirs) linked.add(theirs[name]);
    }
    return linked;
  }

  /** The declarations that some of the runtime's exports need, in their order, as a function that returns those. */
  function runtimeWith(names) {
    if (!FIXEDGL.parts) return 'fixedglRuntime';
    var needed = new Set(names.map((name) => FIXEDGL.exports[name].part));
    for (var index of needed) for (var other of FIXEDGL.parts[index].needs) needed.add(other);
    var code = FIXEDGL.parts.filter((_, i) => needed.has(i)).map((part) => part.code);
    var body = `"use strict";${code.join('')};return{${names.map((name) => `${name}:${FIXEDGL.exports[name].local}`)}}`;
    // Older optimizers drop what only a destructuring or a default value uses, so they get the code as a string.
    var isAtRisk = OPT_LEVEL >= 2 && parseInt(EMSCRIPTEN_VERSION) < 6;
    return isAtRisk ? `new Function(${JSON.stringify(body)})` : `(function(){${body}})`;
  }

  /** Ours have `p` for an address, and `o` for one that the program only gets back. */
  function signatureOf(letters) {
    return MEMORY64 ? letters.replace(/o/g, 'j') : letters.replace(/[op]/g, 'i');
  }

  function define(name, letters, value, deps) {
    // These were meant for Emscripten's own function of the name.
    for (var decorator of ['__proxy', '__proxy__deps', '__postset', '__sig', '__async'])
      delete theirs[name + decorator];
    library[name] = value;
    library[name + '__sig'] = signatureOf(letters);
    library[name + '__deps'] = deps;
  }

  function functionOf(letters, body) {
    var parameters = Array.from(letters.slice(1), (_, i) => 'p' + i).join(', ');
    return eval(`(function (${parameters}) { ${body.replace('...', parameters)} })`);
  }

  var linked = linkedSymbols();
  var isLinked = (name) => linked.has(name) || (typeof INCLUDE_FULL_LIBRARY !== 'undefined' && INCLUDE_FULL_LIBRARY);
  var findsProcedures = FIXEDGL.finders.some(isLinked);
  var exported = new Set(['start', 'playTape']);

  for (var [name, [letters, own = name]] of Object.entries(FIXEDGL.functions)) {
    var prelude = own === 'playFullTape' ? '' : 'fixedgl.playTape(); ';
    define(name, letters, functionOf(letters, `${prelude}return fixedgl.${own}(...);`), ['$fixedgl']);
    if (ASYNCIFY && FIXEDGL.blocking.includes(name)) library[name + '__async'] = true;
    if (isLinked(name) || (findsProcedures && own === name)) exported.add(own);
  }

  var procedures = Object.entries(FIXEDGL.functions).filter(([name, [, own]]) => !own && name !== 'glutMainLoop');
  var signatures = Object.fromEntries(procedures.map(([name, [letters]]) => [name, signatureOf(letters)]));
  // It replaces itself at its first call, when the runtime is sure to have started.
  var finding = `fixedgl.procedureFinder(fixedgl, ${JSON.stringify(signatures)}, addFunction)`;
  library.$fixedglFind = functionOf('pp', `return (fixedglFind = ${finding})(...);`);
  library.$fixedglFind__deps = ['$fixedgl'].concat('$addFunction' in theirs ? ['$addFunction'] : []);
  for (var finder of FIXEDGL.finders)
    define(finder, 'pp', functionOf('pp', 'return fixedglFind(...);'), ['$fixedglFind']);
  if (findsProcedures) exported.add('procedureFinder');

  if (!ASYNCIFY) {
    // WebAssembly's own exceptions would run main's destructors as anything but a trap passed.
    var trap = '0,97,115,109,1,0,0,0,1,4,1,96,0,0,3,2,1,0,8,1,0,10,5,1,3,0,0,11';
    var hasWasmExceptions = typeof WASM_EXCEPTIONS !== 'undefined' ? WASM_EXCEPTIONS : EXCEPTION_HANDLING;
    var leave = hasWasmExceptions
      ? `try { new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.of(${trap}))); } catch (e) { e.toString = () => 'unwind'; throw e; }`
      : `throw 'unwind';`;
    var loop = functionOf('v', `fixedgl.playTape(); fixedgl.glutMainLoop(); runtimeKeepalivePush(); ${leave}`);
    define('glutMainLoop', 'v', loop, ['$fixedgl', '$runtimeKeepalivePush']);
  }

  // SDL2 asks EGL for a version and a profile, which Emscripten's refuses. Whatever is asked for, the context is ours.
  function around(name, letters, value, deps) {
    if (!(name in theirs)) return;
    var inner = '$fixedglInner_' + name;
    library[inner] = theirs[name];
    library[inner + '__deps'] = theirs[name + '__deps'] || [];
    define(name, letters, value, [inner].concat(deps));
  }
  around(
    'eglBindAPI',
    'ii',
    function (api) {
      return fixedglInner_eglBindAPI(api === 0x30a2 /* EGL_OPENGL_API */ ? 0x30a0 : api);
    },
    [],
  );
  around(
    'eglQueryString',
    'ppi',
    function (display, name) {
      return name === 0x3055 /* EGL_EXTENSIONS */
        ? fixedgl.eglExtensions()
        : fixedglInner_eglQueryString(display, name);
    },
    ['$fixedgl'],
  );
  around(
    'eglCreateContext',
    'ppppp',
    function (display, config, share, _wishes) {
      return fixedglInner_eglCreateContext(display, config, share, fixedgl.eglContextAttributes());
    },
    ['$fixedgl'],
  );
  if (isLinked('eglQueryString')) exported.add('eglExtensions');
  if (isLinked('eglCreateContext')) exported.add('eglContextAttributes');

  // A program that has the browser decode its images was written for Emscripten's loader, and keeps that.
  if ('SDL_LoadBMP_RW' in theirs && !STB_IMAGE) {
    var readFile = FILESYSTEM
      ? `var decoded = Browser.preloadedImages || Module['preloadedImages'] || {};
        if (!(PATH_FS.resolve(source.filename) in decoded)) try { file = FS.readFile(source.filename); } catch (e) { return 0; }`
      : '';
    var loadBitmap = `var source = SDL.rwops[p0], file;
      if (!source) return 0;
      if (source.filename === undefined) file = HEAPU8.subarray(source.bytes, source.bytes + source.count);
      else { ${readFile} }
      var surface = file && fixedgl.loadSdlBitmap(SDL, file);
      if (!surface) return _IMG_Load_RW(p0, p1);
      if (p1) _SDL_FreeRW(p0);
      return surface;`;
    var loading = ['$fixedgl', '$SDL', 'IMG_Load_RW', 'SDL_FreeRW'].concat(FILESYSTEM ? ['$FS', '$PATH_FS'] : []);
    define('SDL_LoadBMP_RW', 'ppi', functionOf('ppi', loadBitmap), loading);
    if (isLinked('SDL_LoadBMP_RW')) exported.add('loadSdlBitmap');
  }

  var makesContexts = isLinked('$GL');
  var suspender = `{
    usesPromises: ${isJspi},
    isUnwinding: () => ${isJspi ? 'false' : 'Asyncify.state === Asyncify.State.Unwinding'},
    isRewinding: () => ${isJspi ? 'false' : 'Asyncify.state === Asyncify.State.Rewinding'},
    suspend: (start) => Asyncify.handleSleep((wake) => start(() => { try { wake(); } catch (e) { handleException(e); } })),
  }`;
  var host = `{
    bytes: () => HEAPU8,
    pointerBytes: ${MEMORY64 ? 8 : 4},
    malloc: (byteLength) => _malloc(byteLength),
    free: (address) => _free(address),
    functionAt: (pointer) => wasmTable.get(${MEMORY64 === 1 ? 'BigInt(pointer)' : 'pointer'}),
    exit: (status) => _exit(status),
    canvas: () => Module['canvas'],
    options: Module['fixedgl'] || {},
    registry: ${makesContexts ? 'GL' : 'null'},
    suspender: ${ASYNCIFY ? suspender : 'null'},
  }`;
  library.$fixedglHost = functionOf('v', `return ${host};`);
  library.$fixedglHost__deps = ['malloc', 'free', 'exit'].concat(
    // In older versions the table is always there, and is no symbol of the library.
    '$wasmTable' in theirs ? ['$wasmTable'] : [],
    makesContexts ? ['$GL'] : [],
    ASYNCIFY ? ['$Asyncify', '$handleException'] : [],
  );
  library.$fixedgl = '=null';
  library.$fixedgl__deps = ['$fixedglHost'];
  library.$fixedgl__postset = `(fixedgl = ${runtimeWith([...exported])}()).start(fixedglHost());`;

  // Emscripten's own bindings would go behind the runtime's back, to a WebGL context that shows nothing.
  var imports = DEFAULT_LIBRARY_FUNCS_TO_INCLUDE;
  var strays = imports.filter((name) => /^gl[A-Z]/.test(name) && !(name in library) && name in theirs);
  if (strays.length > 0 && !MAIN_MODULE)
    error(
      `fixedgl has OpenGL 2.1 and the extensions in its manual, but not ${strays.join(', ')}. Include <GL/glew.h>, and ask it before calling these.`,
    );
  if (PROXY_TO_PTHREAD && imports.some((name) => /^glut[A-Z]/.test(name)))
    error(
      "fixedgl's GLUT needs the page's own thread. Link without -sPROXY_TO_PTHREAD, and with -sASYNCIFY if main blocks.",
    );

  mergeInto(theirs, library);
})();
