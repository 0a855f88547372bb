// The texture units of the fixed-function stage.

#ifdef CHOOSES_TEXTURE
// Unit 0 stands for one of several textures: see src/pipeline/texture-batching.ts.
#each CHOICE
#if N > 0
uniform highp sampler2D u_texture_N;
#endif
#end

// With gradients given, no compiler has to run all the branches.
vec4 chosenTexel(vec2 st) {
  float scale = exp2(units[0].sampling.borderWrap_lodBias.w);
  vec2 byX = scale * dFdx(st), byY = scale * dFdy(st);
  switch (v_textureChoice) {
#each CHOICE
    case N: return textureGrad(u_texture_N, st, byX, byY);
#end
  }
  return vec4(0);
}
#endif

#each UNIT
void readUnit_N() {
#ifdef SPRITE_N
  vec4 strq = vec4(spriteCoordinates(), 0, 1);
#else
  vec4 strq = v_texCoord_N;
#endif
#ifdef CHOOSES_TEXTURE
  sourceColors[N] = chosenTexel(strq.st / strq.q);
#else
  sourceColors[N] = lookUp_N(TARGET_N == TEXTURE_CUBE_MAP ? strq.stp : strq.stp / strq.q, biased(0.0));
#endif
}

vec4 applyUnit_N(vec4 previous) {
#ifdef RGB_COMBINER_N
  Combiner how = Combiner(Application(UNIT_N).mode == COMBINE4, combination(RGB_COMBINER_N), combination(ALPHA_COMBINER_N));
  return applyCombiner(how, previous, sourceColors[N], units[N].environmentColor);
#else
  return applyFunction(Application(UNIT_N), previous, sourceColors[N], units[N].environmentColor);
#endif
}
#end
