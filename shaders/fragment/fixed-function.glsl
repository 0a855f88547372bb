// The fixed-function fragment stage: texturing, colour sum and fog.

vec4 runFragmentStage(vec4 color, vec4 secondary) {
#if UNIT_COUNT > 0
  // All lookups come first, since a combiner may read any unit.
  primaryColor = color;
#each UNIT
  readUnit_N();
#end
#each UNIT
  color = applyUnit_N(color);
#end
#endif
#ifdef COLOR_SUM
  color.rgb = min(color.rgb + secondary.rgb, 1.0);
#endif
#ifdef FOG
  color = applyFog(color, v_fogCoordinate);
#endif
  return color;
}
