// The texture units of the fixed-function stage.

#each UNIT
void readUnit_N() {
#ifdef SPRITE_N
  vec4 strq = vec4(spriteCoordinates(), 0, 1);
#else
  vec4 strq = v_texCoord_N;
#endif
  sourceColors[N] = lookUp_N(TARGET_N == TEXTURE_CUBE_MAP ? strq.stp : strq.stp / strq.q, biased(0.0));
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
