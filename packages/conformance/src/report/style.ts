/** The page's style sheet, light or dark as the reader's system is. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #fafaf8; --card: #fff; --ink: #1f2328; --faint: #636b74; --rule: #dfe1e3;
  --good: #22753c; --bad: #bd2b2b; --odd: #8a6200 }
@media (prefers-color-scheme: dark) { :root { --paper: #16181b; --card: #1e2125; --ink: #e3e5e8; --faint: #9aa2ab;
  --rule: #34393f; --good: #6cc287; --bad: #f28b82; --odd: #dcb65a } }
* { box-sizing: border-box }
[hidden] { display: none !important }
body { max-width: 1240px; margin: auto; padding: 32px 20px 64px; background: var(--paper); color: var(--ink);
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 26px; font-weight: 600 }
b, th { font-weight: 600 }
p { margin: 4px 0 16px }
small, dt, th, figcaption, .legend, .absent { color: var(--faint) }
dl { display: grid; grid-template-columns: fit-content(30%) 1fr; gap: 0 20px }
dd { margin: 0 }
input { width: min(100%, 320px); margin-bottom: 16px; padding: 6px 10px; border: 1px solid var(--rule);
  border-radius: 6px; background: var(--card); color: inherit; font: inherit }
.legend span { margin-left: 6px; white-space: nowrap }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 4px; border-radius: 2px }
.passed { color: var(--good) }
.failed, .fixed { color: var(--bad) }
.known { color: var(--odd) }
.case { margin-top: -1px; padding: 0 16px; border: 1px solid var(--rule); background: var(--card) }
.case[open] { padding-bottom: 16px }
summary { display: flex; gap: 12px; align-items: baseline; padding: 8px 0; cursor: pointer }
summary::before { content: '+'; width: 10px; flex: none; color: var(--faint) }
[open] > summary::before { content: '−' }
summary b { flex: none; min-width: 7ch; white-space: nowrap }
.name { flex: 1 }
ul { margin: 0 0 12px; padding: 0; list-style: none; font: 13px/1.6 ui-monospace, monospace; white-space: pre-wrap }
.figures { display: flex; flex-wrap: wrap; gap: 12px; margin-top: 4px }
figure { width: 192px; margin: 0; font-size: 12px }
figcaption { margin-top: 4px }
figcaption b { color: var(--ink) }
img, canvas, .absent { display: block; width: 100%; height: auto; box-shadow: 0 0 0 1px var(--rule) }
img { cursor: crosshair; image-rendering: pixelated;
  background: repeating-conic-gradient(#8883 0 25%, transparent 0 50%) 0 0 / 16px 16px }
.absent { padding: 48px 0; text-align: center }
table { margin-top: 12px; border-collapse: collapse; font-size: 13px }
th, td { padding: 2px 28px 2px 0; text-align: left; vertical-align: top }
aside { position: fixed; inset: auto 0 0; display: flex; gap: 12px; justify-content: center; padding: 12px 20px;
  background: var(--card); box-shadow: 0 0 0 1px var(--rule), 0 0 24px #0003; pointer-events: none }
aside.above { inset: 0 0 auto }
aside > b { width: 110px }
aside figure { width: 156px; min-width: 0; font-family: ui-monospace, monospace; white-space: pre-line }
@media (max-width: 600px) {
  body { padding: 20px 12px 48px }
  h1 { font-size: 22px }
  input { width: 100%; font-size: 16px }
  .case { padding: 0 10px }
  summary { gap: 8px }
  summary small { display: none }
  .figures figure { width: calc(50% - 6px) }
  th, td { padding-right: 10px; overflow-wrap: break-word }
  aside { flex-wrap: wrap; gap: 4px 8px; padding: 8px }
  aside > b { width: 100% }
  aside figure { width: calc(33% - 6px); font-size: 11px }
}
`;
