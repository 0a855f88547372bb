// Takes the runtime apart into its top-level declarations, so that a link can keep only those that a program needs.

import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import type { Node, Program } from 'estree';

export interface RuntimeParts {
  readonly parts: { readonly code: string; readonly needs: number[] }[];
  readonly exports: Record<string, { readonly local: string; readonly part: number }>;
}

const rangeOf = ({ range }: Node): [number, number] => range as [number, number];

function* nodesIn(node: Node): Generator<Node> {
  yield node;
  for (const child of Object.values(node).flat() as (Node | null)[])
    if (typeof child?.type === 'string') yield* nodesIn(child);
}

/** Emscripten's optimizer drops a variable that only a computed key uses, so each is named again beside the value. */
export function withKeysInSight(source: string): string {
  const program = parse(source, { ecmaVersion: 2018, sourceType: 'module', ranges: true }) as unknown as Program;
  const { scopes } = analyze(program, { ecmaVersion: 2018, sourceType: 'module' });
  const uses = new Set<unknown>(scopes.flatMap(({ references }) => references.map(({ identifier }) => identifier)));
  const insertions: [at: number, text: string][] = [];
  for (const node of nodesIn(program)) {
    if (node.type !== 'ObjectExpression') continue;
    for (const property of node.properties) {
      if (property.type !== 'Property' || !property.computed || property.method) continue;
      const names = [...nodesIn(property.key)].filter((each) => uses.has(each));
      const [start, end] = rangeOf(property.value);
      insertions.push([start, `(${names.map((name) => `${source.slice(...rangeOf(name))},`).join('')}`], [end, ')']);
    }
  }
  insertions.sort(([a], [b]) => b - a);
  return insertions.reduce((text, [at, added]) => text.slice(0, at) + added + text.slice(at), source);
}

/** @param source A module without imports, whose top level has nothing but declarations and its exports. */
export function takeApart(source: string): RuntimeParts {
  const program = parse(source, { ecmaVersion: 2018, sourceType: 'module', ranges: true }) as unknown as Program;
  const textOf = (node: Node): string => source.slice(...rangeOf(node));
  const declarations = program.body.flatMap((statement): { node: Node; code: string }[] => {
    if (statement.type === 'ExportNamedDeclaration') return [];
    if (statement.type === 'VariableDeclaration')
      return statement.declarations.map((node) => ({ node, code: `${statement.kind} ${textOf(node)};` }));
    if (!statement.type.endsWith('Declaration'))
      throw new Error(`a module of the runtime does work as it loads: ${textOf(statement).slice(0, 200)}`);
    return [{ node: statement, code: textOf(statement) }];
  });
  const partAt = new Int32Array(source.length).fill(-1);
  declarations.forEach(({ node }, index) => partAt.fill(index, ...rangeOf(node)));
  const needs = declarations.map(() => new Set<number>());
  const partOf = new Map<string, number>();
  const [moduleScope] = analyze(program, { ecmaVersion: 2018, sourceType: 'module' }).scopes[0].childScopes;
  for (const { name, identifiers, references } of moduleScope.variables) {
    const declared = partAt[rangeOf(identifiers[0])[0]];
    partOf.set(name, declared);
    for (const { identifier } of references) needs[partAt[rangeOf(identifier as Node)[0]]]?.add(declared);
  }
  const specifiers = program.body.flatMap((statement) =>
    statement.type === 'ExportNamedDeclaration' ? statement.specifiers : [],
  );
  return {
    parts: declarations.map(({ code }, index) => ({ code, needs: [...needs[index]] })),
    exports: Object.fromEntries(
      specifiers.map(({ local, exported }) => [
        textOf(exported),
        { local: textOf(local), part: partOf.get(textOf(local)) ?? -1 },
      ]),
    ),
  };
}
