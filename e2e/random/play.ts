/** Runs calls, each a name and its arguments. `{ bytes }` stands for untyped memory. */
export function playCalls(api, calls) {
  for (const [name, ...args] of calls)
    api[name](...args.map((value) => (value?.bytes ? Uint8Array.from(value.bytes) : value)));
}
