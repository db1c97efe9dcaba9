import { runExample } from '../../page.js';

runExample((canvas) => {
  const worker = new Worker(`worker.js${location.search}`, { type: 'module' });
  const offscreen = canvas.transferControlToOffscreen();
  worker.postMessage(offscreen, [offscreen]);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<string>) => resolve(data);
    worker.onerror = reject;
  });
});
