// Backends with one planted fault each.
import { STREAMS } from '../../core/src/render/plan/streams.js';

/** `provider` under a new name, with `spoil` let loose on each backend that it starts. */
export const spoilt = (provider, spoil, name = 'spoilt') => ({
  name,
  async start(options) {
    const backend = await provider.start(options);
    spoil(backend, options);
    return backend;
  },
});

/** Spoils the bytes that a backend reads back. */
const onRead = (change) => (backend) => {
  const read = backend.readTexture.bind(backend);
  backend.readTexture = async (texture, region) => {
    const bytes = await read(texture, region);
    change(bytes, region);
    return bytes;
  };
};

export const flipRows = onRead((bytes, { height }) => {
  const [copy, row] = [bytes.slice(), bytes.length / height];
  for (let y = 0; y < height; y++) bytes.set(copy.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
});

/** One level of red, in the last pixel. */
export const nudgeOnePixel = onRead((bytes) => {
  bytes[bytes.length - 4] ^= 1;
});

export function drawNothing(backend) {
  const submit = backend.submit.bind(backend);
  backend.submit = (commands) => submit(commands.map((command) => ({ ...command, draws: [] })));
}

/** No backend chooses the provoking vertex, so the streams that take it are spoilt for as long as this one lives. */
export function provokeFromNextCorner(backend) {
  const streams = [STREAMS.normal, STREAMS.color, STREAMS.anchor];
  const writers = streams.map(({ write }) => write);
  streams.forEach((stream, i) => {
    stream.write = (out, at, inputs, mesh, ...range) => {
      const { assembly } = mesh;
      const turned = {
        cornersOf: (primitive) => assembly.cornersOf(primitive),
        vertex: (primitive, corner) => assembly.vertex(primitive, (corner + 1) % assembly.cornersOf(primitive)),
      };
      writers[i](out, at, inputs, { ...mesh, assembly: turned }, ...range);
    };
  });
  const dispose = backend.dispose.bind(backend);
  backend.dispose = () => {
    for (const [i, stream] of streams.entries()) stream.write = writers[i];
    dispose();
  };
}
