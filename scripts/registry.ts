// Reads the Khronos registry, from Debian's khronos-api package or the file that GL_XML names.

import { readFileSync } from 'node:fs';
import { DOMParser, type Element } from '@xmldom/xmldom';

export interface CParameter {
  name: string;
  /** The C type without the name, such as `const GLfloat *`. */
  type: string;
}

export interface CFunction {
  name: string;
  returns: string;
  parameters: CParameter[];
  /** The core function that an extension's function stands for. */
  alias?: string;
}

export interface Registry {
  functions: CFunction[];
  constants: Map<string, string>;
}

const children = (parent: Element, tag: string): Element[] => [...parent.getElementsByTagName(tag)];
const nameOf = (element: Element): string => element.getAttribute('name') ?? '';

function readDeclaration(element: Element): CParameter {
  const name = children(element, 'name')[0].textContent ?? '';
  return { name, type: (element.textContent ?? '').slice(0, -name.length).trim() };
}

function readFunction(command: Element): CFunction {
  const { name, type } = readDeclaration(children(command, 'proto')[0]);
  const parameters = children(command, 'param').map(readDeclaration);
  return { name, returns: type, parameters, alias: children(command, 'alias').map(nameOf)[0] };
}

/** The functions and constants of OpenGL 1.0 to 1.5 and of the given extensions. */
export function readRegistry(extensions: readonly string[]): Registry {
  const xml = readFileSync(process.env.GL_XML ?? '/usr/share/khronos-api/gl.xml', 'utf8');
  const root = new DOMParser().parseFromString(xml.trimStart(), 'text/xml').documentElement as Element;
  const features = [
    ...children(root, 'feature').filter((feature) => nameOf(feature).startsWith('GL_VERSION_1_')),
    ...children(root, 'extension').filter((extension) => extensions.includes(nameOf(extension))),
  ];
  const required = (tag: string): string[] => [
    ...new Set(features.flatMap((feature) => children(feature, tag).map(nameOf))),
  ];
  const commands = children(children(root, 'commands')[0], 'command').map(readFunction);
  const values = new Map(
    children(root, 'enums')
      .flatMap((group) => children(group, 'enum'))
      .map((entry) => [nameOf(entry), entry.getAttribute('value') ?? '']),
  );
  const wanted = new Set(required('command'));
  return {
    functions: commands.filter(({ name }) => wanted.has(name)),
    constants: new Map(required('enum').map((name) => [name, values.get(name) ?? ''])),
  };
}
