// What 'fixedgl/debug' exported in version 0.1.0. Never edit it: it compiles only while nothing is lost or narrowed.

import * as current from 'fixedgl/debug';

export type {
  DebugOptions,
  Debugger,
  Diagnostic,
  LightingExplanation,
  DrawReport,
  FrameReport,
  UniformValue,
  ShaderSource,
  LightingTerms,
  LightTerms,
} from 'fixedgl/debug';

interface DebugOptions {
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  throwOnError?: boolean;
  warnings?: boolean;
}
interface Diagnostic {
  readonly kind: 'error' | 'warning';
  readonly id: string;
  readonly message: string;
  readonly stack: string;
}
interface Debugger {
  lastFrame(): FrameReport | null;
  dispose(): void;
}
interface FrameReport {
  readonly draws: readonly DrawReport[];
  readonly endedBy: Readonly<Record<string, number>>;
}
interface DrawReport {
  readonly topology: string;
  readonly primitives: number;
  readonly instances: number;
  readonly endedBy: string;
}
interface LightingExplanation extends LightingTerms {
  readonly eyePosition: number[];
  readonly eyeNormal: number[];
  readonly gpuColor: number[] | null;
  readonly text: string;
}
interface LightingTerms {
  readonly emission: Triple;
  readonly sceneAmbient: Triple;
  readonly lights: readonly LightTerms[];
  readonly primary: Rgba;
  readonly secondary: Triple;
  readonly index: number;
}
type Triple = [number, number, number];
interface LightTerms {
  readonly light: number;
  readonly attenuation: number;
  readonly spot: number;
  readonly incidence: number;
  readonly highlight: number;
  readonly ambient: Triple;
  readonly diffuse: Triple;
  readonly specular: Triple;
}
type Rgba = [red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat];
type GLfloat = number;
interface ShaderSource {
  vertex: string;
  fragment: string;
}
type UniformValue = number | UniformValue[] | { [member: string]: UniformValue };

interface Released {
  enableDebug: (options?: DebugOptions) => Debugger;
  explainLighting: (position: ArrayLike<number>, normal: ArrayLike<number>, face?: number) => LightingExplanation;
  currentShaders: (mode?: number) => ShaderSource;
  currentUniformBlocks: () => Record<string, UniformValue>;
}

export const released: Released = current;
