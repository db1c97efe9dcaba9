// The page's half of `triptych conform`. Node asks for one case on one backend at a time, and judges what comes back.
import { type BackendProvider, type Capabilities, createDevice, type Picture, parseScene } from '@triptych/core';
import { check, messageOf, refuse } from '@triptych/core/internal';
import { overlayClasses } from '@triptych/view';
import { casesIn, providersIn, type UserModule } from './modules.js';
import { standardProviders } from './providers.js';
import { type Drawable, runCase } from './run-case.js';

/** A scene file, and how to draw it. */
export interface SceneCase extends Pick<Drawable, 'name' | 'width' | 'height' | 'samples'> {
  readonly url: string;
}

/** All that a run draws, and the backends that it adds. */
export interface Sources {
  readonly caseModules: readonly UserModule[];
  readonly backendModules: readonly UserModule[];
  readonly scenes: readonly SceneCase[];
}

/** What Node needs to know of a case. */
export interface CaseSummary extends Pick<Drawable, 'name' | 'samples' | 'inexact'> {
  /** Whether the case asserts anything about its picture. */
  readonly checked: boolean;
}

/** The cases and the backends' names, in order. */
export interface Catalogue {
  readonly cases: readonly CaseSummary[];
  readonly backends: readonly string[];
}

/** An outcome as JSON, with its pixels in base64. */
export interface SentOutcome {
  readonly capabilities?: Capabilities;
  readonly picture?: Omit<Picture, 'data'> & { readonly data: string };
  readonly messages: readonly string[];
}

/** The functions that Node calls. `list` comes first. */
export function createHarness(sources: Sources) {
  const cases = new Map<string, Drawable>();
  const providers = new Map<string, BackendProvider>();
  const uncaught: string[] = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(`unhandled rejection: ${messageOf(reason)}`));

  return {
    async list(): Promise<Catalogue> {
      enrol(providers, standardProviders(), 'backends');
      for (const module of sources.backendModules) enrol(providers, await providersIn(module), 'backends');
      for (const module of sources.caseModules) enrol(cases, await casesIn(module), 'cases');
      enrol(cases, sources.scenes.map(caseOfScene), 'cases');
      const summaries = [...cases.values()].map(({ name, samples, inexact, check }) => ({
        name,
        samples,
        inexact,
        checked: Boolean(check),
      }));
      return { cases: summaries, backends: [...providers.keys()] };
    },

    /** Rejects if the backend does not start. */
    async adapterOf(backend: string): Promise<string> {
      const device = await createDevice({ backends: [providers.get(backend) as BackendProvider] });
      const { adapter } = device.capabilities;
      device.dispose();
      return adapter;
    },

    async draw(name: string, backend: string): Promise<SentOutcome> {
      const outcome = await runCase(cases.get(name) as Drawable, providers.get(backend) as BackendProvider);
      const { capabilities, picture, failures } = outcome;
      const messages = [...failures.map(messageOf), ...uncaught.splice(0).map((each) => `${backend}: ${each}`)];
      return { capabilities, picture: picture && { ...picture, data: toBase64(picture.data) }, messages };
    },
  };
}

function enrol<Item extends { name: string }>(known: Map<string, Item>, items: readonly Item[], kind: string): void {
  for (const item of items) {
    if (known.has(item.name)) refuse('invalid-value', `Two ${kind} are named ${check.show(item.name)}. Rename one.`);
    known.set(item.name, item);
  }
}

function caseOfScene({ url, ...options }: SceneCase): Drawable {
  return {
    ...options,
    async draw(renderer) {
      renderer.render(parseScene(new Uint8Array(await (await fetch(url)).arrayBuffer()), { classes: overlayClasses }));
    },
  };
}

function toBase64(bytes: Picture['data']): string {
  // A call takes only so many arguments.
  const CHUNK = 8192;
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(text);
}
