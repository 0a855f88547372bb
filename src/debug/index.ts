export { enableDebug, type DebugOptions, type Debugger, type Diagnostic } from './diagnostics.js';
export { explainLighting, type LightingExplanation } from './explain-lighting.js';
export type { DrawReport, FrameReport } from './frame-report.js';
export { currentShaders, currentUniformBlocks, translationOf, type TranslatedStage } from './pipeline-inspection.js';
export type { UniformValue } from './std140.js';
export type { ShaderSource } from '../pipeline/shader-source.js';
export type { LightingTerms, LightTerms } from '../software/lighting.js';
