// Markdown and source files as HTML.
import GithubSlugger from 'github-slugger';
import highlighter from 'highlight.js';
import MarkdownIt from 'markdown-it';
import anchors from 'markdown-it-anchor';

/** Text as it must stand in HTML. */
export const { escapeHtml } = new MarkdownIt().utils;

/** Code with its syntax marked, or only escaped if the language is not known. */
export function highlighted(code, language) {
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : escapeHtml(code);
}

/**
 * A page's body, with the anchors that GitHub gives its headings. `addressOf(link)` gives each link's new address, and
 * `referenceOf(code)` the address, if any, that a name in backticks is to link to.
 */
export function htmlOf(text, { addressOf, referenceOf }) {
  const slugger = new GithubSlugger();
  const markdown = new MarkdownIt({ highlight: highlighted });
  markdown.use(anchors, { slugify: (title) => slugger.slug(title), tabIndex: false });
  const { rules } = markdown.renderer;
  // A wide table scrolls by itself on a phone.
  rules.table_open = () => '<div class="table"><table>';
  rules.table_close = () => '</table></div>';
  rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    const code = `<code>${escapeHtml(content)}</code>`;
    const isInLink = tokens.slice(0, index).findLast(({ tag }) => tag === 'a')?.nesting === 1;
    const address = !isInLink && referenceOf(content);
    return address ? `<a href="${address}">${code}</a>` : code;
  };

  const tokens = markdown.parse(text, {});
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    if (token.type === 'link_open') token.attrSet('href', addressOf(token.attrGet('href')));
  }
  return markdown.renderer.render(tokens, markdown.options, {});
}
