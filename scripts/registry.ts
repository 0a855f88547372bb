// Reads the Khronos registry, from Debian's khronos-api package or the file that GL_XML names.

import { readFileSync } from 'node:fs';
import { DOMParser, type Element } from '@xmldom/xmldom';

import { extensionsOf } from '../src/state/extensions.js';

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

/** Constants that programs use under these names, though only later versions or no registry has them. */
const MORE_CONSTANTS = {
  GL_BUFFER_ACCESS_FLAGS: '0x911F',
  GL_BUFFER_MAP_LENGTH: '0x9120',
  GL_BUFFER_MAP_OFFSET: '0x9121',
  GL_CLAMP_TO_EDGE_EXT: '0x812F',
  GL_HALF_FLOAT: '0x140B',
  GL_RGB16F: '0x881B',
  GL_RGB32F: '0x8815',
  GL_RGB565: '0x8D62',
  GL_RGBA16F: '0x881A',
  GL_RGBA32F: '0x8814',
  GL_TEXTURE_RECTANGLE: '0x84F5',
  GL_TEXTURE_RECTANGLE_EXT: '0x84F5',
  GL_TEXTURE_BINDING_RECTANGLE_EXT: '0x84F6',
  GL_PROXY_TEXTURE_RECTANGLE_EXT: '0x84F7',
  GL_MAX_RECTANGLE_TEXTURE_SIZE_EXT: '0x84F8',
};

function readRoot(): Element {
  const xml = readFileSync(process.env.GL_XML ?? '/usr/share/khronos-api/gl.xml', 'utf8');
  return new DOMParser().parseFromString(xml.trimStart(), 'text/xml').documentElement as Element;
}

/** Every version and extension of desktop OpenGL, ours or not, and their functions. */
export function readRegistryNames(): { extensions: string[]; functions: string[] } {
  const root = readRoot();
  const isDesktop = (element: Element): boolean =>
    /\bgl(core)?\b/.test(element.getAttribute('api') ?? element.getAttribute('supported') ?? '');
  const features = [...children(root, 'feature'), ...children(root, 'extension')].filter(isDesktop);
  return {
    extensions: features.map(nameOf),
    functions: [...new Set(features.flatMap((feature) => children(feature, 'command').map(nameOf)))],
  };
}

/** The functions and constants of OpenGL 1.0 to 2.1, of OpenGL ES 1.1, and of our extensions. */
export function readRegistry(): Registry {
  const extensions = extensionsOf('2.1', { anisotropy: 1, hasFloats: true });
  const root = readRoot();
  const features = [
    ...children(root, 'feature').filter((feature) => /^GL_VERSION_([12]|ES_CM)_/.test(nameOf(feature))),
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
    constants: new Map([
      ...required('enum')
        .filter((name) => !name.startsWith('GL_VERSION_ES'))
        .map((name) => [name, values.get(name) ?? ''] as const),
      ...Object.entries(MORE_CONSTANTS),
    ]),
  };
}
