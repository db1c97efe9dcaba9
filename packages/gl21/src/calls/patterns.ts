/** The names that a pattern stands for. Braces hold alternatives, as in a shell, and spaces part several patterns. */
export function expand(pattern: string): string[] {
  if (pattern.includes(' ')) return pattern.split(' ').flatMap(expand);
  const [braces, choices = ''] = /\{(.*?)\}/.exec(pattern) ?? [];
  return braces ? choices.split(',').flatMap((choice) => expand(pattern.replace(braces, choice))) : [pattern];
}
