export type Version = '1.5' | '2.1';

/** What an extension may need of the browser. */
export interface Capabilities {
  readonly anisotropy: number;
  readonly hasFloats: boolean;
}

const named = (list: string): string[] =>
  list
    .trim()
    .split(/\s+/)
    .map((name) => `GL_${name}`);

/** Older names for parts of OpenGL 1.5. */
const OF_1_5 = named(`
  APPLE_packed_pixels ARB_depth_texture ARB_multisample ARB_multitexture ARB_occlusion_query ARB_point_parameters
  ARB_shadow ARB_texture_border_clamp ARB_texture_compression ARB_texture_cube_map ARB_texture_env_add
  ARB_texture_env_combine ARB_texture_env_crossbar ARB_texture_env_dot3 ARB_texture_mirrored_repeat
  ARB_texture_non_power_of_two ARB_transpose_matrix ARB_vertex_buffer_object ARB_window_pos EXT_abgr EXT_bgra
  EXT_blend_color EXT_blend_func_separate EXT_blend_minmax EXT_blend_subtract EXT_compiled_vertex_array
  EXT_copy_texture EXT_draw_range_elements EXT_fog_coord EXT_multi_draw_arrays EXT_packed_pixels EXT_point_parameters
  EXT_polygon_offset EXT_rescale_normal EXT_secondary_color EXT_separate_specular_color EXT_shadow_funcs
  EXT_stencil_wrap EXT_subtexture EXT_texture EXT_texture3D EXT_texture_cube_map EXT_texture_edge_clamp
  EXT_texture_env_add EXT_texture_env_combine EXT_texture_env_dot3 EXT_texture_lod_bias EXT_texture_object
  EXT_vertex_array IBM_texture_mirrored_repeat MESA_window_pos NV_blend_square NV_texgen_reflection
  SGIS_generate_mipmap SGIS_point_parameters SGIS_texture_border_clamp SGIS_texture_edge_clamp SGIS_texture_lod`);

const OF_2_1 = named(`
  ARB_draw_buffers ARB_draw_elements_base_vertex ARB_draw_instanced ARB_framebuffer_object ARB_half_float_pixel
  ARB_imaging ARB_instanced_arrays ARB_map_buffer_range ARB_pixel_buffer_object ARB_point_sprite ARB_texture_rectangle
  ARB_texture_rg ARB_vertex_array_object ATI_draw_buffers ATI_separate_stencil ATI_texture_env_combine3
  EXT_blend_equation_separate EXT_framebuffer_blit EXT_framebuffer_multisample EXT_framebuffer_object
  EXT_packed_depth_stencil EXT_pixel_buffer_object EXT_stencil_two_side EXT_texture_compression_s3tc
  EXT_texture_rectangle EXT_texture_sRGB NV_fog_distance NV_texture_env_combine4 NV_texture_rectangle OES_draw_texture
  OES_framebuffer_object OES_point_size_array OES_point_sprite SGI_color_matrix`);

const OF_SHADERS = named(`
  ARB_fragment_program ARB_fragment_program_shadow ARB_fragment_shader ARB_shader_objects ARB_shader_texture_lod
  ARB_shading_language_100 ARB_vertex_program ARB_vertex_shader EXT_gpu_program_parameters`);

/** The extensions of a context. Each works in full on its browser. */
export function extensionsOf(version: Version, { anisotropy, hasFloats }: Capabilities): string[] {
  return [
    ...OF_1_5,
    ...(anisotropy > 0 ? ['GL_EXT_texture_filter_anisotropic'] : []),
    ...(version === '1.5' ? [] : [...OF_2_1, ...OF_SHADERS, ...(hasFloats ? ['GL_ARB_texture_float'] : [])]),
  ];
}
