// The fixed function as GLSL. It stands in for the stage that a program lacks, and draws what the built-in shader cannot.
import * as GL from '../../constants.js';
import { MATERIAL_COLORS, type MaterialColor } from '../../state/materials.js';
import type { CombineState, State, TexGenState } from '../../state/state.js';
import { TARGETS } from '../../state/targets.js';
import type { TextureView } from '../../textures/texture-object.js';
import { combinersOf } from '../uniforms/environments.js';

/** The sampler of a texture unit has this before the unit's number. */
export const UNIT_PREFIX = 'triptych_unit';

function lightText({ lighting }: State, index: number): string {
  const { position, spotCutoff } = lighting.lights[index];
  const light = `gl_LightSource[${index}]`;
  const falloff = `${light}.constantAttenuation + span * (${light}.linearAttenuation + span * ${light}.quadraticAttenuation)`;
  return `{
    vec3 way = ${position[3] ? `${light}.position.xyz / ${light}.position.w - place` : `${light}.position.xyz`};
    vec3 toLight = unit(way);
    float span = length(way), strength = ${position[3] ? `1.0 / max(${falloff}, 1e-30)` : '1.0'};
    float aim = -dot(toLight, ${spotCutoff === 180 ? 'toLight' : `unit(${light}.spotDirection)`});
    ${spotCutoff === 180 ? '' : `strength *= step(${light}.spotCosCutoff, aim) * pow(max(aim, 1e-30), ${light}.spotExponent);`}
    float facing = max(dot(normal, toLight), 0.0);
    ambient += strength * ${light}.ambient.rgb;
    diffuse += strength * facing * ${light}.diffuse.rgb;
    specular += strength * sign(facing) * pow(max(dot(normal, unit(toLight + toViewer)), 1e-30), shininess) * ${light}.specular.rgb;
  }`;
}

function sideText(state: State, side: 'Front' | 'Back'): string {
  const { enabled, lighting } = state;
  const tracks =
    enabled.has(GL.GL_COLOR_MATERIAL) && lighting.colorMaterialFace !== (side === 'Front' ? GL.GL_BACK : GL.GL_FRONT);
  const own = (name: MaterialColor) =>
    tracks && MATERIAL_COLORS[lighting.colorMaterialMode]?.includes(name) ? 'gl_Color' : `gl_${side}Material.${name}`;
  const separate = lighting.colorControl === GL.GL_SEPARATE_SPECULAR_COLOR;
  return `{
    vec3 normal = ${side === 'Front' ? '' : '-'}eyeNormal, ambient = gl_LightModel.ambient.rgb, diffuse = vec3(0.0), specular = diffuse;
    float shininess = gl_${side}Material.shininess;
    ${lighting.lights.map((_, i) => (enabled.has(GL.GL_LIGHT0 + i) ? lightText(state, i) : '')).join('')}
    vec3 color = ${own('emission')}.rgb + ${own('ambient')}.rgb * ambient + ${own('diffuse')}.rgb * diffuse;
    specular *= ${own('specular')}.rgb;
    gl_${side}Color = vec4(color${separate ? '' : ' + specular'}, ${own('diffuse')}.a);
    gl_${side}SecondaryColor = vec4(${separate ? 'specular' : 'vec3(0.0)'}, 0.0);
  }`;
}

function coordinateText(gen: readonly TexGenState[], unit: number, axis: number): string {
  const [component, letter] = ['xyzw'[axis], 'STRQ'[axis]];
  const texts: Record<number, string> = {
    [GL.GL_OBJECT_LINEAR]: `dot(gl_Vertex, gl_ObjectPlane${letter}[${unit}])`,
    [GL.GL_EYE_LINEAR]: `dot(eye, gl_EyePlane${letter}[${unit}])`,
    [GL.GL_SPHERE_MAP]: `0.5 * unit(reflected + vec3(0.0, 0.0, 1.0)).${component} + 0.5`,
    [GL.GL_REFLECTION_MAP]: `reflected.${component}`,
    [GL.GL_NORMAL_MAP]: `eyeNormal.${component}`,
  };
  return gen[axis].enabled ? texts[gen[axis].mode] : `gl_MultiTexCoord${unit}.${component}`;
}

/** What a fragment stage reads of the fixed function's vertices. */
export interface Wanted {
  readonly units: readonly number[];
  /** Whether the fog's distance may keep its sign, which interpolates rightly past the eye. */
  readonly signedFog: boolean;
}

/** The vertex stage that the state stands for. */
export function fixedVertexText(state: State, { units, signedFog }: Wanted): string {
  const { enabled, lighting, fog, texture } = state;
  const isLit = enabled.has(GL.GL_LIGHTING);
  const needsNormal = isLit || units.some((unit) => texture.units[unit].gen.some((gen) => gen.enabled));
  const normal = `gl_NormalMatrix * gl_Normal${enabled.has(GL.GL_RESCALE_NORMAL) ? ' * gl_NormalScale' : ''}`;
  const coordinates = units.map((unit) => {
    const given = [0, 1, 2, 3].map((axis) => coordinateText(texture.units[unit].gen, unit, axis));
    return `gl_TexCoord[${unit}] = gl_TextureMatrix[${unit}] * vec4(${given});`;
  });
  const attenuation =
    'gl_Point.distanceConstantAttenuation + span * (gl_Point.distanceLinearAttenuation + span * gl_Point.distanceQuadraticAttenuation)';
  const unlit = `gl_FrontColor = gl_Color; ${enabled.has(GL.GL_COLOR_SUM) || !signedFog ? 'gl_FrontSecondaryColor = gl_SecondaryColor;' : ''}`;
  return `#version 120
vec3 unit(vec3 direction) { return direction * inversesqrt(max(dot(direction, direction), 1e-36)); }
void main() {
  vec4 eye = gl_ModelViewMatrix * gl_Vertex;
  gl_Position = ftransform();
  gl_ClipVertex = eye;
  float span = length(eye.xyz);
  gl_PointSize = gl_Point.size * inversesqrt(max(${attenuation}, 1e-30));
  gl_FogFragCoord = ${fog.coordSource === GL.GL_FOG_COORD ? 'gl_FogCoord' : signedFog ? 'eye.z' : 'abs(eye.z)'};
  vec3 eyeNormal = ${needsNormal ? `${enabled.has(GL.GL_NORMALIZE) ? 'unit' : ''}(${normal})` : 'vec3(0.0)'};
  vec3 reflected = reflect(unit(eye.xyz), eyeNormal), place = eye.xyz / (eye.w == 0.0 ? 1e-9 : eye.w);
  vec3 toViewer = ${lighting.localViewer ? 'unit(-place)' : 'vec3(0.0, 0.0, 1.0)'};
  ${isLit ? sideText(state, 'Front') + (lighting.twoSide ? sideText(state, 'Back') : '') : unlit}
  ${coordinates.join('\n')}
}`;
}

const FUNCTIONS: Readonly<Record<number, string>> = {
  [GL.GL_REPLACE]: 'A',
  [GL.GL_MODULATE]: 'A * B',
  [GL.GL_ADD]: 'A + B',
  [GL.GL_ADD_SIGNED]: 'A + B - 0.5',
  [GL.GL_INTERPOLATE]: 'mix(B, A, D)',
  [GL.GL_SUBTRACT]: 'A - B',
  [GL.GL_DOT3_RGB]: 'vec4(4.0 * dot(A.rgb - 0.5, B.rgb - 0.5))',
  [GL.GL_DOT3_RGBA]: 'vec4(4.0 * dot(A.rgb - 0.5, B.rgb - 0.5))',
};

function combinerText(
  { mode, sources, operands, scale }: CombineState,
  unit: number,
  views: readonly (TextureView | null)[],
): string {
  const argument = (index: number) => {
    const other = sources[index] === GL.GL_TEXTURE ? unit : sources[index] - GL.GL_TEXTURE0;
    const named: Record<number, string> = {
      [GL.GL_PRIMARY_COLOR]: 'gl_Color',
      [GL.GL_CONSTANT]: `gl_TextureEnvColor[${unit}]`,
    };
    const source = views[other] ? `texel${other}` : (named[sources[index]] ?? 'color');
    const operand = operands[index] - GL.GL_SRC_COLOR;
    return `(${operand % 2 ? '1.0 - ' : ''}${source}${operand > 1 ? '.aaaa' : ''})`;
  };
  return `(${scale} * (${FUNCTIONS[mode].replace(/[ABD]/g, (letter) => argument('ABD'.indexOf(letter)))}))`;
}

const FOGS: Readonly<Record<number, string>> = {
  [GL.GL_LINEAR]: '(gl_Fog.end - span) * gl_Fog.scale',
  [GL.GL_EXP]: 'exp(-gl_Fog.density * span)',
  [GL.GL_EXP2]: 'exp(-gl_Fog.density * span * gl_Fog.density * span)',
};

/** The fragment stage that the state stands for, with these textures applied. `sums` adds the secondary colour. */
export function fixedFragmentText(
  { enabled, texture, fog }: State,
  views: readonly (TextureView | null)[],
  sums: boolean,
): string {
  const [samplers, texels, stages] = [[], [], []] as string[][];
  for (const [unit, view] of views.entries()) {
    if (!view) continue;
    const [{ shape }, { base }, { compareMode, depthMode }] = [TARGETS[view.target], view.tiles[0][0], view.parameters];
    const shadow = base.encoding === 'depth' && compareMode !== GL.GL_NONE && shape !== 'Cube';
    const place = `${UNIT_PREFIX}${unit}, gl_TexCoord[${unit}]`;
    const [rgb, alpha] = combinersOf(texture.units[unit], base.encoding === 'depth' ? depthMode : base.name).map(
      (each) => combinerText(each, unit, views),
    );
    samplers.push(`uniform sampler${shape}${shadow ? 'Shadow' : ''} ${UNIT_PREFIX}${unit};`);
    texels.push(
      `vec4 texel${unit} = ${shape === 'Cube' ? `textureCube(${place}.stp)` : `${shadow ? 'shadow' : 'texture'}${shape}Proj(${place})`};`,
    );
    stages.push(`color = clamp(vec4(${rgb}.rgb, ${alpha}.a), 0.0, 1.0);`);
  }
  return `#version 120
${samplers.join('\n')}
void main() {
  vec4 color = gl_Color;
  ${[...texels, ...stages].join('\n')}
  ${sums ? 'color.rgb = min(color.rgb + gl_SecondaryColor.rgb, 1.0);' : ''}
  ${enabled.has(GL.GL_FOG) ? `float span = abs(gl_FogFragCoord); color.rgb = mix(gl_Fog.color.rgb, color.rgb, clamp(${FOGS[fog.mode]}, 0.0, 1.0));` : ''}
  gl_FragColor = color;
}`;
}
