import { reject } from '../support/checks.js';
import { refuse } from '../support/errors.js';
import type { Capabilities } from './backend.js';
import type { BufferContents } from './contents/buffer-contents.js';
import type { TextureContents } from './contents/texture-contents.js';
import type { Pipeline, Resource } from './resources.js';

/** A device, as validation sees it. */
export interface Owner {
  readonly capabilities: Capabilities;
}

/** What a list of draws reads, and what it asks of a pass. Each demand keeps a pipeline that makes it, to be named. */
export interface Footprint {
  readonly uses: Set<Entry>;
  colors?: Pipeline;
  depth?: Pipeline;
  stencil?: Pipeline;
}

/** What is kept beside each kind of resource. */
interface Details {
  buffer: BufferContents;
  texture: TextureContents;
  /** The signature of each group, and how many bytes of an element each layout reads. */
  pipeline: { readonly signatures: readonly string[]; readonly spans: readonly number[] };
  /** Its signature. */
  'bind-group': string;
  bundle: Footprint;
}

type Kind = Resource['kind'];
type Resources = { [Each in Resource as Each['kind']]: Each };

/** The changing state behind a resource of one kind. */
export interface EntryOf<K extends Kind> {
  readonly owner: Owner;
  readonly resource: Resources[K];
  readonly detail: Details[K];
  /** All that it refers to, directly or not. */
  readonly uses: Set<Entry>;
  /** The bind groups and bundles that refer to it. */
  readonly users: Set<Entry>;
  /** Whether something that it uses has changed in a way that calls for validating it again. */
  stale: boolean;
  /** Whether the present backend has created it. */
  onGpu: boolean;
}

/** The changing state behind any resource. */
export type Entry = EntryOf<Kind>;

const liveEntries = /* @__PURE__ */ new WeakMap<Resource, Entry>();
// Kept after destruction, to tell a destroyed resource from a foreign one and from a forgery.
const owners = /* @__PURE__ */ new WeakMap<Resource, Owner>();

/** How a message calls a resource or, given its kind, a descriptor. */
export function titleOf(resource: { readonly kind: string; readonly label?: unknown }): string;
export function titleOf(descriptor: { readonly label?: unknown }, kind: Kind): string;
export function titleOf(subject: { kind?: string; label?: unknown } | undefined, kind = subject?.kind): string {
  const label = subject?.label;
  return label && typeof label === 'string' ? `${kind} ${JSON.stringify(label)}` : `${kind}`;
}

/** Makes an entry, which counts for nothing until it is registered. */
export function newEntry<K extends Kind>(
  owner: Owner,
  resource: Resources[K] & { kind: K },
  detail: Details[K],
  uses = new Set<Entry>(),
): EntryOf<K> {
  Object.freeze(resource);
  return { owner, resource, detail, uses, users: new Set(), stale: false, onGpu: false };
}

/** Makes the entry's resource usable. */
export function register(entry: Entry): void {
  liveEntries.set(entry.resource, entry);
  owners.set(entry.resource, entry.owner);
  for (const used of entry.uses) used.users.add(entry);
}

/** Makes the entry's resource unusable, and with it whatever refers to it. */
export function unregister(entry: Entry): void {
  liveEntries.delete(entry.resource);
  for (const used of entry.uses) used.users.delete(entry);
  invalidateUsers(entry);
}

/** Has everything that refers to the entry validated again at its next use. */
export function invalidateUsers(entry: Entry): void {
  for (const user of entry.users) user.stale = true;
}

/** The entry of one of the owner's resources, or nothing if it has been destroyed. Refuses anything else. */
export function findEntry(owner: Owner, value: unknown, name: string): Entry | undefined {
  const resource = value as Resource;
  const maker = owners.get(resource);
  if (!maker) reject(value, name, 'a resource made by the device');
  if (maker !== owner) refuse('foreign-resource', `${name} is ${titleOf(resource)}, which another device made`);
  return liveEntries.get(resource);
}

/** The entry of a live resource of the owner's, of the given kind. Refuses anything else. */
export function entryOf<K extends Kind>(owner: Owner, value: unknown, kind: K, name: string): EntryOf<K> {
  const resource = value as Resource;
  const entry = liveEntries.get(resource);
  if (entry?.owner === owner && resource.kind === kind) return entry as Entry & EntryOf<K>;
  if (findEntry(owner, value, name)) refuse('wrong-usage', `${name} is ${titleOf(resource)}; it must be a ${kind}`);
  refuse('destroyed', `${name} is ${titleOf(resource)}, which has been destroyed`);
}
