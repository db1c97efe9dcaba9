/** Runs of keys, by GLFW's number for the first. A key goes by its place, as a `KeyboardEvent`'s `code` does. */
const RUNS: Readonly<Record<number, string>> = {
  32: 'Space',
  39: 'Quote',
  44: 'Comma Minus Period Slash',
  59: 'Semicolon',
  61: 'Equal',
  91: 'BracketLeft Backslash BracketRight',
  96: 'Backquote',
  256: 'Escape Enter Tab Backspace Insert Delete ArrowRight ArrowLeft ArrowDown ArrowUp PageUp PageDown Home End',
  280: 'CapsLock ScrollLock NumLock PrintScreen Pause',
  330: 'NumpadDecimal NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter NumpadEqual',
  340: 'ShiftLeft ControlLeft AltLeft MetaLeft ShiftRight ControlRight AltRight MetaRight ContextMenu',
};

const [UNKNOWN, F1, KEYPAD_0] = [-1, 290, 320];

/** GLFW's number for a key. */
export function keyOf(code: string): number {
  const [, kind, rest] = /^(Key|Digit|Numpad|F)([A-Z]|\d+)$/.exec(code) ?? [];
  if (kind) return kind === 'F' ? F1 + +rest - 1 : kind === 'Numpad' ? KEYPAD_0 + +rest : rest.charCodeAt(0);
  for (const [first, names] of Object.entries(RUNS)) {
    const at = names.split(' ').indexOf(code);
    if (at >= 0) return +first + at;
  }
  return UNKNOWN;
}
