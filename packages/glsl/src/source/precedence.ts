const LEVELS = ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'];

/** How tightly each operator binds its two operands, from 1. The preprocessor and the language agree. */
export const PRECEDENCE: ReadonlyMap<string, number> = /* @__PURE__ */ new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level + 1] as const)),
);
