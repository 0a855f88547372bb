// What every entry point shares. A command is declared by its C signature and its body, and gets from here the check
// of its arguments, its place in display lists, the refusal inside glBegin, and the error flag.

import { GLError, INSIDE_BEGIN, invalidOperation } from '../base/errors.js';
import type { GLContext, Step } from '../context/context.js';
import { contextFor } from '../context/current.js';
import type { ListCompiler } from '../lists/list-compiler.js';
import { Signature } from './signature.js';

type Body<A extends unknown[], R = void> = (context: GLContext, ...args: A) => R;

/** Turns a GL error into the error flag. Anything else is the program's to catch. */
export function report(context: GLContext, error: unknown, call: string, ...args: unknown[]): void {
  context.reports.catch(error, call, args);
}

function execute<A extends unknown[], R>(
  context: GLContext,
  signature: Signature,
  body: Body<A, R>,
  ...args: A
): R | undefined {
  try {
    if (context.block.isOpen && !signature.isLegalInBlock) invalidOperation(INSIDE_BEGIN);
    return body(context, ...args);
  } catch (error) {
    report(context, error, signature.name, ...args);
    return undefined;
  }
}

function record<A extends unknown[]>(
  compiler: ListCompiler<GLContext>,
  signature: Signature,
  body: Body<A>,
  ...args: A
): void {
  const copies = signature.copy(args);
  compiler.add((context) => execute(context, signature, body, ...copies));
}

/** Gives an entry point its C name, for stack traces and profiles. */
function named<F>({ name }: { name: string }, entryPoint: F): F {
  return Object.defineProperty(entryPoint, 'name', { value: name });
}

/**
 * An entry point that runs `general`, unless all that is to be done is to run the body. That case gathers no array of
 * arguments, and so allocates nothing, if there are at most four.
 */
function withShortcut<A extends unknown[], R>(
  signature: Signature,
  body: Body<A, R>,
  onError: R,
  general: (...args: A) => R,
): (...args: A) => R {
  if (signature.arity > 4) return named(signature, general);
  const entryPoint = (a: unknown, b: unknown, c: unknown, d: unknown): R => {
    const context = contextFor(signature.name);
    if (context.compiler !== null || (context.block.isOpen && !signature.isLegalInBlock))
      return general(...([a, b, c, d].slice(0, signature.arity) as A));
    signature.checkFour(a, b, c, d);
    try {
      return (body as Body<unknown[], R>)(context, a, b, c, d);
    } catch (error) {
      report(context, error, signature.name, ...[a, b, c, d].slice(0, signature.arity));
      return onError;
    }
  };
  return named(signature, entryPoint as (...args: unknown[]) => R);
}

/** A command that display lists record. See `Signature` for the declaration. */
export function command<A extends unknown[]>(declaration: string, body: Body<A>): (...args: A) => void {
  const signature = new Signature(declaration);
  return withShortcut(signature, body, undefined, (...args) => {
    const context = contextFor(signature.name);
    signature.check(args);
    if (context.compiler === null) execute(context, signature, body, ...args);
    else record(context.compiler, signature, body, ...args);
  });
}

const floats = new Float32Array(4);

/**
 * A command of three or four floats, which `body` gets in an array. The engine boxes a float that it passes to a
 * function that it has not inlined, so the entry point does little but store them.
 */
export function floatCommand(declaration: string, body: Body<[Float32Array]>): (...values: number[]) => void {
  const { name, arity } = new Signature(declaration);
  const general = command(declaration, (context, ...values: number[]) => {
    for (let i = 0; i < arity; i++) floats[i] = values[i];
    body(context, floats);
  });
  const tryDirectly = (): boolean => {
    const context = contextFor(name);
    const isPlain = context.compiler === null && !context.block.isOpen;
    if (isPlain) body(context, floats);
    return isPlain;
  };
  return named({ name }, (a, b, c, d) => {
    if (
      typeof a === 'number' &&
      typeof b === 'number' &&
      typeof c === 'number' &&
      (arity < 4 || typeof d === 'number')
    ) {
      floats[0] = a;
      floats[1] = b;
      floats[2] = c;
      if (arity === 4) floats[3] = d;
      if (tryDirectly()) return;
    }
    general(a, b, c, d);
  });
}

/** A command that runs at once, even while a list is being compiled. */
export function immediate<A extends unknown[]>(declaration: string, body: Body<A>): (...args: A) => void {
  return question(declaration, undefined, body);
}

/** An immediate command with a result, which is `onError` after a GL error. */
export function question<A extends unknown[], R>(declaration: string, onError: R, body: Body<A, R>): (...args: A) => R {
  const signature = new Signature(declaration);
  return withShortcut(signature, body, onError, (...args) => {
    const context = contextFor(signature.name);
    signature.check(args);
    return execute(context, signature, body, ...args) ?? onError;
  });
}

/** Raises an error now, or when the list that is being compiled runs. */
export function defer(context: GLContext, error: unknown, call: string, ...args: unknown[]): void {
  if (context.compiler === null || !(error instanceof GLError)) report(context, error, call, ...args);
  else context.compiler.add((running) => report(running, error, call, ...args));
}

/**
 * A command that reads the program's memory. `capture` does the reading, at once, and returns the rest of the work,
 * which a list can record; or null if there is none.
 */
export function capturing<A extends unknown[]>(
  declaration: string,
  capture: Body<A, Step | null>,
): (...args: A) => void {
  const signature = new Signature(declaration);
  return named(signature, (...args) => {
    const context = contextFor(signature.name);
    signature.check(args);
    let work: Step | null;
    try {
      if (context.compiler === null && context.block.isOpen && !signature.isLegalInBlock)
        invalidOperation(INSIDE_BEGIN);
      work = capture(context, ...args);
    } catch (error) {
      return defer(context, error, signature.name, ...args);
    }
    if (work === null) return;
    // A list keeps the numbers, for error messages, but not the program's arrays.
    const numbers = args.map((value) => (typeof value === 'object' ? null : value));
    const step: Step = (running) => execute<unknown[], void>(running, signature, work, ...numbers);
    if (context.compiler === null) step(context);
    else context.compiler.add(step);
  });
}
