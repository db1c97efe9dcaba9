// The links of the manual's Markdown pages.
import path from 'node:path';
import MarkdownIt from 'markdown-it';

/** The address of each link and picture of a page that does not lead to another site. */
export function linksOf(text) {
  const tokens = new MarkdownIt().parse(text, {}).flatMap(({ children }) => children ?? []);
  return tokens.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []).filter(isLocal);
}

/** Whether an address is relative to its page. */
export function isLocal(link) {
  return !/^[a-z]+:/i.test(link);
}

/** The `file`, from the root, and the `anchor` that a link on the page `name` leads to. */
export function targetOf(name, link) {
  const [target, anchor] = link.split('#');
  return { file: target ? path.posix.join(path.posix.dirname(name), target) : name, anchor };
}

/** Each link of `pages`, as `page: link`, that would be dead in a package that holds only `files`. */
export function linksLeaving(pages, files) {
  return pages.flatMap(({ name, text }) =>
    linksOf(text)
      .filter((link) => !files.includes(targetOf(name, link).file))
      .map((link) => `${name}: ${link}`),
  );
}
