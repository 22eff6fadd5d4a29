/**
 * Shows a mark's details at once under the pointer, or on a tap. It takes over the SVG titles, which show the
 * same text, more slowly, where scripts are blocked.
 */
export const SCRIPT = `
const panel = document.getElementById("details");
const details = new Map();
for (const title of document.querySelectorAll(".mark > title")) {
  details.set(title.parentNode, title.textContent.split("\\n"));
  title.remove();
}
let pointer;
function update(event) {
  pointer = event;
  const target = pointer && document.elementFromPoint(pointer.clientX, pointer.clientY);
  const lines = details.get(target?.closest(".mark"));
  panel.hidden = !lines;
  if (!lines) return;
  const heading = document.createElement("strong");
  heading.textContent = lines[0];
  panel.replaceChildren(heading, lines.slice(1).join("\\n"));
  panel.style.left = "0";
  const { clientX, clientY } = pointer;
  const { clientWidth, clientHeight } = document.documentElement;
  const fitsBelow = clientY + 24 + panel.offsetHeight < clientHeight;
  panel.style.left = Math.max(8, Math.min(clientX + 14, clientWidth - panel.offsetWidth - 8)) + "px";
  panel.style.top = Math.max(8, fitsBelow ? clientY + 16 : clientY - panel.offsetHeight - 12) + "px";
}
addEventListener("pointermove", update);
addEventListener("pointerdown", update);
addEventListener("scroll", () => update(pointer));
addEventListener("pointercancel", () => update());
document.documentElement.addEventListener("mouseleave", () => update());
`;
