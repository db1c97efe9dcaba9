import { expect, test } from 'vitest';
import { describeBrowser } from '../src/site/browser-name.js';

const IPHONE = '(iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15';
const BLINK = 'AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0';

test.each([
  [`${IPHONE} Version/26.0 Mobile/15E148 Safari/604.1`, 'Safari 26.0 on iOS', 'safari'],
  [`${IPHONE} CriOS/140.0 Mobile/15E148 Safari/604.1`, 'Chrome 140.0 on iOS', 'safari'],
  [`(Linux; Android 10; K) ${BLINK} Mobile Safari/537.36`, 'Chrome 140.0.0.0 on Android', 'chromium'],
  [`(Windows NT 10.0; Win64; x64) ${BLINK} Safari/537.36 Edg/140.0.1`, 'Edge 140.0.1 on Windows', 'chromium'],
  ['(X11; Linux x86_64; rv:153.0) Gecko/20100101 Firefox/153.0', 'Firefox 153.0 on Linux', 'firefox'],
  [IPHONE, `Mozilla/5.0 ${IPHONE}`, 'safari'],
])('%s is %s', (userAgent, name, family) => {
  expect(describeBrowser(`Mozilla/5.0 ${userAgent}`)).toEqual({ name, family });
});
