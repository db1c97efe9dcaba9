import type { Layout } from './semantics/layout.js';
import { checkModule } from './semantics/module.js';
import { parseModule } from './syntax/module.js';
import { reporting } from './syntax/source.js';

function* structsIn(layout: Layout): Generator<Layout & { kind: 'members' }> {
  if (layout.kind === 'elements') yield* structsIn(layout.element);
  if (layout.kind !== 'members') return;
  yield layout;
  for (const member of layout.members) yield* structsIn(member.layout);
}

/** For each struct within a module's uniforms: its size and where each member starts, in words of 4 bytes. */
export function uniformStructs(source: string): Map<string, { words: number; offsets: Record<string, number> }> {
  const { variables } = reporting('shader', () => checkModule(parseModule(source)));
  const structs = variables.flatMap(({ layout }) => (layout ? [...structsIn(layout)] : []));
  return new Map(
    structs.map(({ type, size, members }) => {
      const offsets = Object.fromEntries(members.map(({ offset }, i) => [type.members[i].name, offset / 4]));
      return [type.name, { words: size / 4, offsets }];
    }),
  );
}
