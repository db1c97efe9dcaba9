import type { EntitySource, RenderableEntity } from '@triptych/core';

/** What a frame can take in without holding up the page: so many indices, with an entity counting for some more. */
const [PORTION, ENTITY_WEIGHT] = [180_000, 100];

/** A list of entities in a scene, which can be replaced a portion at a time. */
export class Showcase implements EntitySource {
  revision = 0;
  #entities: readonly RenderableEntity[] = [];

  entities(): readonly RenderableEntity[] {
    return this.#entities;
  }

  /** Shows `wanted`. Given `nextFrame`, it waits for that before each portion of new entities, unless they are few. */
  async show(wanted: readonly RenderableEntity[], nextFrame?: () => Promise<void>): Promise<void> {
    const admitted = new Set(this.#entities);
    const waiting = wanted.filter((entity) => !admitted.has(entity));
    if (nextFrame && waiting.reduce((sum, entity) => sum + weightOf(entity), 0) > PORTION / 2) {
      for (let next = 0; next < waiting.length; ) {
        await nextFrame();
        for (let weight = 0; weight < PORTION && next < waiting.length; next++) {
          admitted.add(waiting[next]);
          weight += weightOf(waiting[next]);
        }
        this.#set(wanted.filter((entity) => admitted.has(entity)));
      }
    }
    this.#set(wanted);
  }

  #set(entities: readonly RenderableEntity[]): void {
    if (entities.length === this.#entities.length && entities.every((each, i) => each === this.#entities[i])) return;
    this.#entities = entities;
    this.revision++;
  }
}

function weightOf({ options: { indices, positions } }: RenderableEntity): number {
  return ENTITY_WEIGHT + (indices?.length ?? positions.length / 3);
}
