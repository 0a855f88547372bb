// Texture environments (section 3.8.13).

vec4 primaryColor;
vec4 sourceColors[UNIT_COUNT];

// How a unit's texture is applied.
struct Application {
  int mode, format;
};

// Tables 3.21 and 3.22. A format leaves alone what it does not have.
vec4 applyFunction(Application application, vec4 f, vec4 s, vec4 c) {
  int mode = application.mode;
  vec4 v = f;
  if (mode == REPLACE) v = s;
  if (mode == MODULATE) v = f * s;
  if (mode == DECAL) v = vec4(mix(f.rgb, s.rgb, s.a), f.a);
  if (mode == BLEND) v = mix(f, c, s);
  if (mode == ADD) v = min(f + s, 1.0);

  int format = application.format;
  if ((mode == BLEND || mode == ADD) && format != INTENSITY) v.a = f.a * s.a;
  if (format == ALPHA) v.rgb = f.rgb;
  if (format == RGB) v.a = f.a;
  return v;
}

struct Combination {
  int function;
  ivec4 sources, operands;
  int scale;
};

struct Combiner {
  bool hasFourArguments;
  Combination rgb, alpha;
};

Combination combination(int f, int s0, int s1, int s2, int s3, int o0, int o1, int o2, int o3, int scale) {
  return Combination(f, ivec4(s0, s1, s2, s3), ivec4(o0, o1, o2, o3), scale);
}

// Tables 3.24 and 3.25.
vec4 argument(int source, int operand, vec4 previous, vec4 own, vec4 constant) {
  vec4 color = source <= 1 ? vec4(source)
    : source == TEXTURE ? own
    : source == CONSTANT ? constant
    : source == PRIMARY_COLOR ? primaryColor
    : source == PREVIOUS ? previous
    : sourceColors[clamp(source - TEXTURE0, 0, UNIT_COUNT - 1)];
  return operand == SRC_COLOR ? color
    : operand == ONE_MINUS_SRC_COLOR ? 1.0 - color
    : operand == SRC_ALPHA ? color.aaaa
    : 1.0 - color.aaaa;
}

// Table 3.23, with the functions of ATI_texture_env_combine3 and NV_texture_env_combine4.
vec4 combine(Combination how, bool hasFour, vec4 previous, vec4 own, vec4 constant) {
  vec4 a0 = argument(how.sources[0], how.operands[0], previous, own, constant);
  vec4 a1 = argument(how.sources[1], how.operands[1], previous, own, constant);
  vec4 a2 = argument(how.sources[2], how.operands[2], previous, own, constant);
  vec4 a3 = argument(how.sources[3], how.operands[3], previous, own, constant);
  vec4 result = hasFour ? a0 * a1 + a2 * a3 - (how.function == ADD_SIGNED ? 0.5 : 0.0)
    : how.function == REPLACE ? a0
    : how.function == MODULATE ? a0 * a1
    : how.function == ADD ? a0 + a1
    : how.function == ADD_SIGNED ? a0 + a1 - 0.5
    : how.function == INTERPOLATE ? mix(a1, a0, a2)
    : how.function == SUBTRACT ? a0 - a1
    : how.function == MODULATE_ADD ? a0 * a2 + a1
    : how.function == MODULATE_SIGNED_ADD ? a0 * a2 + a1 - 0.5
    : how.function == MODULATE_SUBTRACT ? a0 * a2 - a1
    : vec4(4.0 * dot(a0.rgb - 0.5, a1.rgb - 0.5));
  return clamp(result * float(how.scale), 0.0, 1.0);
}

vec4 applyCombiner(Combiner how, vec4 previous, vec4 own, vec4 constant) {
  vec4 rgb = combine(how.rgb, how.hasFourArguments, previous, own, constant);
  return how.rgb.function == DOT3_RGBA ? rgb : vec4(rgb.rgb, combine(how.alpha, how.hasFourArguments, previous, own, constant).a);
}
