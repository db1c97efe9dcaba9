/** Shows a line under the canvas. */
function say(text: string): void {
  (document.querySelector('output') as HTMLOutputElement).value = text;
}

/** Runs an example on the page's canvas, and shows the name of the backend that it returns, or its error. */
export function runExample(example: (canvas: HTMLCanvasElement) => Promise<string>): void {
  example(document.querySelector('canvas') as HTMLCanvasElement).then(
    (backend) => say(`Drawn by ${backend}`),
    (error: Error) => say(error.message),
  );
}
