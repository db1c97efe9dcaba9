import type { EntitySource, RenderableEntity } from '@triptych/core';

/** What a frame can take in without holding up the page: so many indices, with an entity counting for some more. */
const [PORTION, ENTITY_WEIGHT] = [400_000, 200];

/** A list of entities in a scene, which can be replaced a portion at a time. */
export class Showcase implements EntitySource {
  revision = 0;
  #entities: readonly RenderableEntity[] = [];

  entities(): readonly RenderableEntity[] {
    return this.#entities;
  }

  /** Shows `wanted`. Given `nextFrame`, it waits for that whenever a portion of new entities has come in. */
  async show(wanted: readonly RenderableEntity[], nextFrame?: () => Promise<void>): Promise<void> {
    const admitted = new Set(this.#entities);
    let weight = 0;
    for (const entity of wanted) {
      if (!nextFrame || admitted.has(entity)) continue;
      const { indices, positions } = entity.options;
      const more = ENTITY_WEIGHT + (indices?.length ?? positions.length / 3);
      if (weight && weight + more > PORTION) {
        this.#set(wanted.filter((each) => admitted.has(each)));
        await nextFrame();
        weight = 0;
      }
      admitted.add(entity);
      weight += more;
    }
    this.#set(wanted);
  }

  #set(entities: readonly RenderableEntity[]): void {
    if (entities.length === this.#entities.length && entities.every((each, i) => each === this.#entities[i])) return;
    this.#entities = entities;
    this.revision++;
  }
}
