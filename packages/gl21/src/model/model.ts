import {
  type Color,
  type EntityOptions,
  type Material,
  type Numbers,
  type Primitive,
  RenderableEntity,
} from '@triptych/core';
import { check } from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { GL21 } from '../create-gl21.js';
import { type ColorSchema, type Description, resolve, type VertexAttribLayout } from './description.js';
import { drawModel } from './draw-model.js';

const checkGL = check.satisfying('what createGL21 gives', (gl) => typeof (gl as GL21 | null)?.glBegin === 'function');

/**
 * Geometry and its look, in place of raw calls. Nothing is checked until it is used, so setters come in any order.
 * Arrays are borrowed, and read at each `render`. What is not set comes from the state of `gl`.
 *
 * Each `render` checks and sends the arrays again, and takes one level of the attribute stack. A model that does not
 * fit together is refused as an entity would be, and draws nothing.
 */
export class Model {
  readonly #gl: GL21;
  readonly #description: Description = { primitive: 'triangles', layout: 'V', interleaved: false };

  constructor(gl: GL21) {
    checkGL(gl, "the model's gl");
    this.#gl = gl;
  }

  /** How the vertices are joined. Default: 'triangles'. */
  setPrimitiveType(primitive: Primitive): this {
    return this.#set({ primitive });
  }

  /**
   * What each vertex of `setVertexAttribData` holds. Default: 'V'.
   *
   * V is a position, C an RGB colour and N a normal, of three numbers each.
   */
  setVertexAttribLayout(layout: VertexAttribLayout): this {
    return this.#set({ layout });
  }

  /** Interleaved vertices, in place of `setVertexArray`. */
  setVertexAttribData(data: Numbers): this {
    return this.#set({ vertices: data, interleaved: true });
  }

  /** The x, y and z of each vertex, in place of `setVertexAttribData`. */
  setVertexArray(positions: Numbers): this {
    return this.#set({ vertices: positions, interleaved: false });
  }

  /** The vertices to join, in order. Default, and with null: all of them. */
  setIndexArray(indices: Numbers | null): this {
    return this.#set({ indices });
  }

  /** The colour under the schema 'mono'. Default, and with null: the current colour. */
  setMonoColor(color: Color | null): this {
    return this.#set({ color });
  }

  /** Where colours come from. Default, and with null: 'per-vertex' if there are any in an array, or else 'mono'. */
  setColorSchema(colorSchema: ColorSchema | null): this {
    return this.#set({ colorSchema });
  }

  /** RGB or RGBA, told by the length, in place of the layout's. Bytes are 0..255, and other numbers 0..1. */
  setColorArray(colors: Numbers | null): this {
    return this.#set({ colors });
  }

  /**
   * The material of both sides. Its ambient and diffuse colours default to the model's colours.
   *
   * A shininess above 128 draws as 128. Default, and with null: the material of `gl`.
   */
  setMaterial(material: Material | null): this {
    return this.#set({ material });
  }

  /** Default, and with null: as glShadeModel says. */
  setShadeModel(shadeModel: 'flat' | 'smooth' | null): this {
    return this.#set({ shadeModel });
  }

  /** Default, and with null: as GL_LIGHTING says. A face without normals is lit by its own. */
  setLighting(lighting: boolean | null): this {
    return this.#set({ lighting });
  }

  /** Draws under the matrices and state of `gl`, and leaves them as they were. */
  render(): void {
    drawModel(this.#gl, resolve(this.#description), this.#description);
  }

  /**
   * An entity that looks as the model would now, with the point size, line width, colour, shade model and lighting of
   * `gl` where the model has none. It takes no matrix. `options` override any of that.
   *
   * Nor does it take what `glMaterial` has set: pass that as `material`.
   */
  toEntity(options: Partial<EntityOptions> = {}): RenderableEntity {
    const get = (name: number) => this.#gl.glGetDoublev(name) ?? [];
    const { color, shadeModel, lighting } = this.#description;
    const entity = new RenderableEntity({
      ...resolve(this.#description),
      color: color ?? get(GL.GL_CURRENT_COLOR).map((level) => Math.min(Math.max(level, 0), 1)),
      shadeModel: shadeModel ?? (get(GL.GL_SHADE_MODEL)[0] === GL.GL_FLAT ? 'flat' : 'smooth'),
      lighting: lighting ?? this.#gl.glIsEnabled(GL.GL_LIGHTING),
      pointSize: get(GL.GL_POINT_SIZE)[0],
      lineWidth: get(GL.GL_LINE_WIDTH)[0],
    });
    entity.update(options);
    return entity;
  }

  #set(changes: Partial<Description>): this {
    Object.assign(this.#description, changes);
    return this;
  }
}
