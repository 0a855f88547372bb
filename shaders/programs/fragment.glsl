// A fragment stage of the program's own. Its translation comes before this, and has `runShader`.

vec4 runFragmentStage(vec4 color, vec4 secondary) {
  givenColor = color;
  givenSecondary = secondary;
#each COORDINATE
#ifdef SPRITE_N
  texCoords[N] = vec4(spriteCoordinates(), 0, 1);
#else
  texCoords[N] = v_texCoord_N;
#endif
#end
  fragDepth = gl_FragCoord.z;
  runShader();
#ifdef WRITES_DEPTH
  gl_FragDepth = fragDepth;
#endif
  return fragData[0];
}
