import { parseXml } from "@rgrove/parse-xml";

/** An SVG file, or a page's content, through a strict XML parser that throws at any fault. */
export function read(source) {
  const content = source.startsWith("<?xml")
    ? source
    : source.slice(source.indexOf("<main>"), source.indexOf("</main>") + 7);
  return parseXml(content).root;
}

/** The elements of a name, and of a class if one is given. A page's copies for phones are left out. */
export function find(node, name, className) {
  return (node.children ?? []).flatMap((child) => {
    if (child.attributes?.class === "phone") return [];
    const matches =
      child.name === name && (!className || child.attributes.class?.split(" ").includes(className));
    return [...(matches ? [child] : []), ...find(child, name, className)];
  });
}

export const textsOf = (node, name, className) => find(node, name, className).map(({ text }) => text);

export const sectionOf = (root, heading) =>
  find(root, "section").find((each) => textsOf(each, "h2")[0] === heading);

export const rowsOf = (node) =>
  find(node, "tr")
    .map((row) => textsOf(row, "td"))
    .filter((cells) => cells.length > 0);

export const numberOf = (text) => Number(text.replaceAll(",", "").replace("−", "-"));

/** Reads places back into values as a person would: from the labels along the bottom of a chart. */
export function rulerOf(svg) {
  const ticks = find(svg, "text").filter(
    ({ attributes, text }) => attributes["text-anchor"] === "middle" && /^[\d,.]+$/.test(text),
  );
  const [[x1, v1], [x2, v2]] = [ticks[1], ticks.at(-2)].map(({ attributes, text }) => [
    Number(attributes.x),
    numberOf(text),
  ]);
  return (x) => v1 + ((Number(x) - x1) * (v2 - v1)) / (x2 - x1);
}

/** Signs of a figure that went wrong on its way to the page. */
export const BROKEN = /NaN|Infinity|undefined|null|\[object|(width|height)="-/;
