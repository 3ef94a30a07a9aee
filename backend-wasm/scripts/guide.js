// The firmware guide as pages of the site, made from the manual so that there is one text.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";
import { ROOT, WEB } from "./paths.js";

const CHAPTERS = ["panels", "strip-chart", "pico", "simulator"];

export function writeGuide(folder) {
  const [template, home] = ["guide.template", "index.html"].map((file) =>
    readFileSync(join(WEB, "page", file), "utf8"),
  );
  const header = /<header class="top">.*?<\/header>/s
    .exec(home)[0]
    .replaceAll('href="', 'href="../')
    .replace(' aria-current="page"', "");
  const icon = /<link rel="icon".*/.exec(home)[0];
  const renderer = {
    heading({ tokens, depth, text }) {
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    // What is only in the checkout is named, but leads nowhere.
    link({ href, tokens }) {
      const words = this.parser.parseInline(tokens);
      const isHere = CHAPTERS.includes(href.split(".md")[0]) || /^(#|https:)/.test(href);
      return isHere ? `<a href="${href.replace(/^([\w-]+)\.md/, "$1.html")}">${words}</a>` : words;
    },
  };
  const walkTokens = ({ type, href }) => {
    if (type === "image") cpSync(join(ROOT, "docs", href), join(folder, href));
  };
  mkdirSync(folder, { recursive: true });
  for (const chapter of CHAPTERS) {
    const text = readFileSync(join(ROOT, "docs", `${chapter}.md`), "utf8");
    const article = new Marked({ renderer, walkTokens }).parse(text);
    const parts = { title: /^# (.*)/m.exec(text)[1], icon, header, article };
    const page = template.replace(/\{(\w+)\}/g, (_, name) => parts[name]);
    writeFileSync(join(folder, `${chapter}.html`), page);
  }
}
