// Stands in for the worker in browsers whose OffscreenCanvas has no WebGL. Removing the frame stops the program.

import { runProgram } from './run-program.js';

Object.assign(window, { runProgram });
