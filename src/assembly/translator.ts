// An ARB vertex or fragment program → GLSL 1.20, which then goes through the same compiler as any shader.

import { times } from '../base/ranges.js';
import { MAX_IMAGE_UNITS, MAX_PROGRAM_PARAMETERS } from '../state/limits.js';
import { FRAGMENT_ATTRIBUTES, FRAGMENT_RESULTS, VERTEX_ATTRIBUTES, VERTEX_RESULTS, readBinding } from './bindings.js';
import { FOG_FACTORS, INSTRUCTIONS, lookUpCode } from './instructions.js';
import { type Parameter, readParameters } from './parameters.js';
import { AssemblyError, MAX_ASSEMBLY_LENGTH, NAME, Scanner } from './scanner.js';
import { type ParameterArray, ShaderText } from './shader-text.js';

export const MAX_INSTRUCTIONS = 16384;
export const MAX_TEMPORARIES = 256;

export interface Translation {
  readonly glsl: string;
  readonly parameters: readonly ParameterArray[];
  /** The generic attributes and the samplers, by their names in the GLSL. */
  readonly attributes: ReadonlyMap<string, number>;
  readonly samplers: ReadonlyMap<string, number>;
  readonly counts: Readonly<Counts>;
}

/** What `glGetProgramivARB` reports. */
export type Counts = Record<
  'instructions' | 'textureInstructions' | 'temporaries' | 'parameters' | 'attributes' | 'addresses',
  number
>;

type Meaning =
  | { readonly kind: 'TEMP' | 'ADDRESS' | 'ATTRIB' | 'OUTPUT' | 'PARAM'; readonly code: string }
  | { readonly kind: 'array'; readonly parameters: readonly Parameter[] };

const OPTIONS: Readonly<Record<string, RegExp>> = {
  vertex: /^ARB_position_invariant$/,
  fragment:
    /^(ARB_(fog_(linear|exp2?)|precision_hint_(fastest|nicest)|fragment_program_shadow)|(ARB|ATI)_draw_buffers)$/,
};
const RESERVED = /^(ADDRESS|ALIAS|ATTRIB|END|OPTION|OUTPUT|PARAM|TEMP|program|result|state)$/;
const SAMPLER = /texture\s*(?:\[\s*(\d+)\s*\])?\s*,\s*(SHADOW)?(1D|2D|3D|CUBE|RECT)\b/y;
/** The conventional attributes, at the generic ones that they may share their storage with. */
const ALIASES = [
  'Vertex',
  '',
  'Normal',
  'Color',
  'SecondaryColor',
  'FogCoord',
  '',
  '',
  ...times(8, (i) => `MultiTexCoord${i}`),
];

class Translator {
  private readonly text = new ShaderText();
  private readonly symbols = new Map<string, Meaning>();
  private readonly options = new Set<string>();
  private readonly attributes = new Map<string, number>();
  private readonly inputs = new Set<string>();
  private readonly samplers = new Map<string, number>();
  private readonly targets = new Map<number, string>();
  private readonly counts: Counts = {
    instructions: 0,
    textureInstructions: 0,
    temporaries: 0,
    parameters: 0,
    attributes: 0,
    addresses: 0,
  };
  private readonly isVertex: boolean;

  constructor(
    private readonly stage: string,
    private readonly scanner: Scanner,
  ) {
    this.isVertex = stage === 'vertex';
  }

  run(): Translation {
    const { scanner, text } = this;
    const header = this.isVertex ? '!!ARBvp1.0' : '!!ARBfp1.0';
    if (scanner.skip() > 0 || !scanner.accept(header)) scanner.fail(`the program must start with ${header}`, 0);
    while (scanner.match(/OPTION\b/y)) this.option();
    while (!scanner.match(/END\b/y)) {
      const start = scanner.skip();
      this.statement(scanner.require(NAME, 'an instruction, a declaration or END')[0], start);
      scanner.expect(';');
    }
    this.finish();
    const { attributes, samplers, counts } = this;
    counts.attributes = this.inputs.size;
    return { glsl: text.toString(), parameters: text.parameters, attributes, samplers, counts };
  }

  private option(): void {
    const { scanner, options } = this;
    const start = scanner.skip();
    const [name] = scanner.require(NAME, 'an option');
    const group = /fog|hint/.exec(name)?.[0];
    if (!OPTIONS[this.stage].test(name)) scanner.fail(`the option ${name} is not supported`, start);
    if (group && [...options].some((other) => other !== name && other.includes(group)))
      scanner.fail(`${name} excludes an earlier option`, start);
    options.add(name.replace('ATI', 'ARB'));
    scanner.expect(';');
  }

  private finish(): void {
    const { text, options } = this;
    const position = this.isVertex ? text.result('gl_Position') : '';
    if (options.has('ARB_position_invariant'))
      text.body.push(`${position} = ftransform();`, 'gl_ClipVertex = gl_ModelViewMatrix * gl_Vertex;');
    for (const [option, factor] of FOG_FACTORS) {
      for (const [code, name] of options.has(option) ? text.results : [])
        if (code !== 'gl_FragDepth')
          text.body.push(
            `${name}.rgb = mix(gl_Fog.color.rgb, clamp(${name}.rgb, 0.0, 1.0), clamp(${factor}, 0.0, 1.0));`,
          );
    }
  }

  private count(what: keyof Counts, limit: number, added: number = 1): void {
    if ((this.counts[what] += added) > limit) this.scanner.fail(`a program has at most ${limit} ${what}`);
  }

  private statement(word: string, start: number): void {
    const scanner: Scanner = this.scanner;
    if (word === 'TEMP' || (word === 'ADDRESS' && this.isVertex)) {
      do {
        this.count(word === 'TEMP' ? 'temporaries' : 'addresses', word === 'TEMP' ? MAX_TEMPORARIES : 1);
        const declaration = (name: string): string => `${word === 'TEMP' ? 'vec4' : 'int'} ${name};`;
        const name = this.newName();
        this.symbols.set(name, { kind: word, code: this.text.declare(`symbol ${name}`, 'temporary', declaration) });
      } while (scanner.accept(','));
    } else if (/^(ATTRIB|OUTPUT|PARAM|ALIAS)$/.test(word)) {
      this.symbols.set(this.newName(), this.definition(word));
    } else {
      this.count('instructions', MAX_INSTRUCTIONS);
      this.text.body.push(this.instruction(word, start));
    }
  }

  private newName(): string {
    const scanner: Scanner = this.scanner;
    const start = scanner.skip();
    const [name] = scanner.require(NAME, 'a name');
    const isInstruction = INSTRUCTIONS.has(name) && (INSTRUCTIONS.get(name)?.stage ?? this.stage) === this.stage;
    if (RESERVED.test(name) || name === this.stage || isInstruction)
      scanner.fail(`'${name}' is a reserved word`, start);
    return this.symbols.has(name) ? scanner.fail(`'${name}' is declared twice`, start) : name;
  }

  private definition(word: string): Meaning {
    const scanner: Scanner = this.scanner;
    const size = word === 'PARAM' ? scanner.match(/\[\s*(\d*)\s*\]/y)?.[1] : undefined;
    scanner.expect('=');
    if (word === 'ALIAS') return this.symbol();
    if (word === 'ATTRIB') return { kind: word, code: this.attribute() ?? scanner.fail('expected an attribute') };
    if (word === 'OUTPUT') return { kind: word, code: this.result() ?? scanner.fail('expected a result') };
    if (size === undefined)
      return { kind: 'PARAM', code: this.singleParameter() ?? scanner.fail('expected a parameter') };
    const parameters: Parameter[] = [];
    scanner.expect('{');
    do parameters.push(...(this.parameters() ?? scanner.fail('expected a parameter')));
    while (scanner.accept(','));
    if (size !== '' && Number(size) !== parameters.length)
      scanner.fail(`the array has ${parameters.length} vectors, and not ${size}`);
    scanner.expect('}');
    return { kind: 'array', parameters };
  }

  private symbol(): Meaning {
    const start = this.scanner.skip();
    const [name] = this.scanner.require(NAME, 'an operand');
    return (
      this.symbols.get(name) ?? this.scanner.fail(`'${name}' is not declared, or no binding of this program`, start)
    );
  }

  private parameters(): Parameter[] | null {
    const found = readParameters(this.scanner, (code) => this.text.matrix(code));
    // Constants in instructions are no parameters here, so only the size of an array matters.
    if (found) this.count('parameters', MAX_PROGRAM_PARAMETERS + 3 * MAX_INSTRUCTIONS, found.length);
    return found;
  }

  private singleParameter(): string | null {
    const start = this.scanner.skip();
    const found = this.parameters();
    if (found && found.length > 1) this.scanner.fail('only an array can hold several vectors', start);
    return found && this.text.parameter(found[0]);
  }

  private attribute(): string | null {
    const start = this.scanner.skip();
    const code = readBinding(this.scanner, this.isVertex ? VERTEX_ATTRIBUTES : FRAGMENT_ATTRIBUTES);
    if (code === null) return null;
    const input = /gl_([\w[\]]+)/.exec(code)?.[1] ?? code;
    const generic = code.startsWith('attribute') ? Number(code.slice(9)) : -1;
    if (this.inputs.has(generic < 0 ? `attribute${ALIASES.indexOf(input)}` : ALIASES[generic]))
      this.scanner.fail('a generic attribute and its conventional one cannot both be used', start);
    this.inputs.add(input);
    if (generic < 0) return code;
    const name = this.text.declare(code, 'attribute', (own) => `attribute vec4 ${own};`);
    this.attributes.set(name, generic);
    return name;
  }

  private result(): string | null {
    const { scanner, options } = this;
    const start = scanner.skip();
    const code = readBinding(scanner, this.isVertex ? VERTEX_RESULTS : FRAGMENT_RESULTS);
    const hasBuffers = options.has('ARB_draw_buffers');
    if (code?.startsWith('gl_FragData') && !hasBuffers)
      scanner.fail('several colours need the option ARB_draw_buffers', start);
    if (code === 'gl_Position' && options.has('ARB_position_invariant'))
      scanner.fail('the position is invariant', start);
    return code && this.text.result(code === 'gl_FragColor' && hasBuffers ? 'gl_FragData[0]' : code);
  }

  private address(): string {
    const symbol = this.symbol();
    if (symbol.kind !== 'ADDRESS') this.scanner.fail('expected an address register');
    this.scanner.require(/\.\s*x\b/y, '.x');
    return symbol.code;
  }

  private register(): string {
    const { scanner, text } = this;
    const start = scanner.skip();
    const bound = this.attribute() ?? this.singleParameter();
    if (bound !== null) return bound;
    const symbol = this.symbol();
    if (symbol.kind === 'OUTPUT' || symbol.kind === 'ADDRESS') scanner.fail('this cannot be read', start);
    if (symbol.kind !== 'array') return symbol.code;
    const { parameters } = symbol;
    scanner.expect('[');
    const index = scanner.match(/\d+/y)?.[0];
    const code = index
      ? text.parameter(parameters[scanner.below(parameters.length, index)])
      : `${text.array(parameters)}(${this.address()} + ${Number(scanner.match(/[+-]\s*\d{1,4}/y)?.[0].replace(/\s/g, '') ?? 0)})`;
    scanner.expect(']');
    return code;
  }

  /** The letters after a dot, as those of xyzw; null if there is no dot. */
  private components(): string | null {
    const scanner: Scanner = this.scanner;
    if (!scanner.accept('.')) return null;
    const [letters] = scanner.require(
      this.isVertex ? /[xyzw]{1,4}\b/y : /(?:[xyzw]{1,4}|[rgba]{1,4})\b/y,
      'components',
    );
    return letters.replace(/[rgba]/g, (letter) => 'xyzw'['rgba'.indexOf(letter)]);
  }

  private sign(): string {
    return this.scanner.match(/[+-]/y)?.[0] === '-' ? '-' : '';
  }

  private source(kind: string): string {
    const scanner: Scanner = this.scanner;
    const sign = this.sign();
    const isNumber = scanner.match(/(?=[\d.])/y) !== null;
    const register = this.register();
    if (kind === 'x') return `${sign}vec4(${times(4, () => this.extendedComponent(register)).join(', ')})`;
    const start = scanner.skip();
    const letters = this.components() ?? (isNumber ? 'x' : 'xyzw');
    if (letters.length > 1 && (kind === 's' || letters.length < 4))
      scanner.fail(kind === 's' ? 'expected one component' : 'expected one component, or four', start);
    return `(${sign}${register}${letters === 'xyzw' ? '' : `.${kind === 's' ? letters : letters.padEnd(4, letters)}`})`;
  }

  private extendedComponent(register: string): string {
    this.scanner.expect(',');
    const sign = this.sign();
    const [letter] = this.scanner.require(this.isVertex ? /[01xyzw]\b/y : /[01xyzwrgba]\b/y, 'a component, 0 or 1');
    return sign + (/\d/.test(letter) ? `${letter}.0` : `${register}.${letter}`);
  }

  private destination(): [register: string, mask: string] {
    const scanner: Scanner = this.scanner;
    const start = scanner.skip();
    const result = this.result();
    const symbol: Meaning = result === null ? this.symbol() : { kind: 'OUTPUT', code: result };
    if (symbol.kind !== 'TEMP' && symbol.kind !== 'OUTPUT') return scanner.fail('this cannot be written', start);
    const mask = this.components() ?? 'xyzw';
    return /^x?y?z?w?$/.test(mask) ? [symbol.code, mask] : scanner.fail('a mask lists its components in order', start);
  }

  private lookUp(name: string): string {
    const { scanner, targets } = this;
    scanner.expect(',');
    const start = scanner.skip();
    const [, index, shadow = '', kind] = scanner.require(SAMPLER, 'a texture and its target');
    const unit = scanner.below(MAX_IMAGE_UNITS, index);
    const target = kind === 'CUBE' ? 'Cube' : kind === 'RECT' ? '2DRect' : kind;
    if (shadow && (!this.options.has('ARB_fragment_program_shadow') || /3D|CUBE/.test(kind)))
      scanner.fail(`SHADOW${kind} is not available`, start);
    if ((targets.get(unit) ?? shadow + kind) !== shadow + kind)
      scanner.fail(`texture ${unit} is used with two targets`, start);
    targets.set(unit, shadow + kind);
    const sampler = this.text.declare(
      `texture ${unit}`,
      'texture',
      (own) => `uniform sampler${target}${shadow && 'Shadow'} ${own};`,
    );
    this.samplers.set(sampler, unit);
    return lookUpCode(name, target, shadow !== '').replace('(S,', `(${sampler},`);
  }

  private instruction(word: string, start: number): string {
    const { isVertex } = this;
    const scanner: Scanner = this.scanner;
    const name = isVertex ? word : word.replace(/_SAT$/, '');
    const isLookUp = !isVertex && /^(TEX|TXB|TXP)$/.test(name);
    if (isLookUp || word === 'KIL') this.counts.textureInstructions++;
    if (word === 'KIL' && !isVertex) return `if (any(lessThan(${this.source('v')}, vec4(0)))) discard;`;
    const address = word === 'ARL' && isVertex ? this.address() : null;
    const instruction = address
      ? { operands: 's', code: 'int(floor(A))' }
      : isLookUp
        ? { operands: 'v', code: '' }
        : INSTRUCTIONS.get(name);
    if (!instruction || (instruction.stage ?? this.stage) !== this.stage)
      scanner.fail(`'${word}' is no instruction`, start);
    const [register, mask] = address ? [address, 'xyzw'] : this.destination();
    const operands = [...instruction.operands].map((kind) => {
      scanner.expect(',');
      return this.source(kind);
    });
    const code = (instruction.code || this.lookUp(name)).replace(
      /\b[ABC]\b/g,
      (letter) => operands['ABC'.indexOf(letter)],
    );
    const value = name === word ? code : `clamp(${code}, 0.0, 1.0)`;
    return mask === 'xyzw' ? `${register} = ${value};` : `${register}.${mask} = (${value}).${mask};`;
  }
}

/** Returns the translation, or what is wrong with the program. */
export function translateAssembly(stage: 'vertex' | 'fragment', text: string): Translation | AssemblyError {
  if (text.length > MAX_ASSEMBLY_LENGTH)
    return new AssemblyError(MAX_ASSEMBLY_LENGTH, `a program has at most ${MAX_ASSEMBLY_LENGTH} bytes`);
  try {
    return new Translator(stage, new Scanner(text)).run();
  } catch (error) {
    if (error instanceof AssemblyError) return error;
    throw error;
  }
}
