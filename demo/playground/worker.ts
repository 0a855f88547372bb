// Runs a program away from the page: it cannot touch that, and an endless loop can be stopped.

import type { RunRequest } from './messages.js';
import { runProgram } from './run-program.js';

onmessage = ({ data }: MessageEvent<RunRequest>): void => runProgram(data, (report) => postMessage(report));
