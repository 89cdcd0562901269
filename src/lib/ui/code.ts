import { el } from "./dom.js";

// Enough for the short JavaScript and GLSL that figures show; a full highlighter would outweigh the figure.
const TOKEN =
  /(?<comment>\/\/.*)|(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<keyword>#\w+|\b(?:const|let|function|return|if|else|for|await|async|new|true|false|null|in|out|uniform|attribute|varying|precision|highp|mediump|void|float|int|bool|[iu]?vec[234]|mat[234]|sampler\w+|discard)\b)|(?<constant>\b[A-Z][A-Z\d_]{2,}\b|\b\d+\.?\d*)/g;

/** Source text as coloured spans and text nodes. */
export function highlight(source: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const match of source.matchAll(TOKEN)) {
    const kind = Object.keys(match.groups ?? {}).find((name) => match.groups?.[name]);
    parts.push(source.slice(end, match.index), el("span", { class: `tn-${kind}` }, match[0]));
    end = match.index + match[0].length;
  }
  return [...parts, source.slice(end)];
}

export interface CodeView {
  element: HTMLElement;
  /** Lights the given lines, counted from 0; by default those that differ from the source shown before. */
  set(source: string, lit?: readonly number[]): void;
}

/** A scrolling listing, to put in a `stage.box`. It keeps the first lit line in sight. */
export function codeView(label: string): CodeView {
  const element = el("pre", { class: "tn-code", tabindex: 0, role: "group", "aria-label": label, "data-copy": "none" });
  let lines: string[] = [];
  let litBefore = "";
  // Measuring forces a layout, so a line that was brought into sight is trusted to stay there until the listing scrolls.
  let inSight: HTMLElement | undefined;
  element.addEventListener("scroll", () => {
    inSight = undefined;
  });
  return {
    element,
    set(source, lit) {
      const next = source.split("\n");
      if (source === lines.join("\n") && String(lit) === litBefore) return;
      const known = new Set(lines);
      const lighting = lit ?? (lines.length ? next.flatMap((line, index) => (known.has(line) ? [] : [index])) : []);
      for (const [index, line] of next.entries()) {
        const row = element.children[index] ?? element.appendChild(el("span"));
        if (line !== lines[index]) row.replaceChildren(...highlight(line), "\n");
        row.toggleAttribute("data-lit", lighting.includes(index));
      }
      while (element.children.length > next.length) element.lastElementChild?.remove();
      lines = next;
      litBefore = String(lit);
      const first = element.children[lighting[0]] as HTMLElement | undefined;
      if (!first || first === inSight) return;
      inSight = first;
      const { offsetTop, offsetHeight } = first;
      if (offsetTop < element.scrollTop || offsetTop + offsetHeight > element.scrollTop + element.clientHeight)
        element.scrollTop = offsetTop - element.clientHeight / 3;
    },
  };
}
