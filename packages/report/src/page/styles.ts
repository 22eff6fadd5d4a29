import { COLOURS, FONT, PUNCTUALITY_COLOURS, WIDTHS } from "../charts/theme.js";

const { ink, muted, rule, axis, paper, accent } = COLOURS;
const GUTTER = 32;

export const STYLES = `
* { box-sizing: border-box; }
html { color-scheme: only light; -webkit-text-size-adjust: 100%; print-color-adjust: exact; }
body { margin: 0; background: ${paper}; color: ${ink}; font: 15px/1.5 ${FONT}; }
main { max-width: ${WIDTHS.full + 2 * GUTTER}px; margin: 0 auto; padding: 28px ${GUTTER}px 48px; }
h1 { margin: 0; font-size: 26px; line-height: 1.25; letter-spacing: -0.01em; overflow-wrap: anywhere; }
h2 { margin: 0 0 10px; font-size: 18px; }
h3 { margin: 0 0 6px; font-size: 14px; }
h1, h2, h3, strong { font-weight: 600; }
p { margin: 0 0 10px; }
section { margin-top: 28px; }
header p, figcaption, .note, footer { color: ${muted}; font-size: 13px; }
.note { margin: 8px 0 0; }
footer { margin-top: 36px; padding-top: 10px; border-top: 1px solid ${rule}; }

.summary { display: grid; grid-template-columns: minmax(0, 1fr) minmax(190px, auto); gap: 14px 36px; margin-top: 14px; }
.summary ul { margin: 0 0 12px; padding-left: 20px; font-size: 16px; overflow-wrap: anywhere; }
.summary li { margin-bottom: 4px; }
.summary li::marker { color: ${accent}; }
.verdict { margin: 0; padding: 7px 12px; border-left: 4px solid ${COLOURS.windowEdge}; background: #eff7f1; }
.verdict.doubt { border-color: #b36b00; background: #fff4df; }
.notes { margin-top: 14px; padding: 7px 12px; border-left: 4px solid #b36b00; background: #fff4df; font-size: 14px; overflow-wrap: anywhere; }
.notes p { margin: 2px 0; }
.notes code { white-space: nowrap; }
.briefing { margin: 16px 0; padding-left: 12px; border-left: 4px solid ${accent}; }
.briefing h2 { margin-bottom: 2px; font-size: 17px; }
.briefing.alert { border-color: ${PUNCTUALITY_COLOURS.late}; }
.briefing table { width: auto; min-width: 50%; }
.briefing th, .briefing td { padding-block: 3px; }
@media screen and (min-width: 960px) {
  .briefing :is(th, td):not(:last-child) { padding-right: 22px; }
  .briefing th, .whole { white-space: nowrap; }
}
.briefing tr:last-child td { border-bottom: 0; }
.briefing td:first-child { font-weight: 600; }
.briefing .note { margin-top: 2px; }
dl { display: grid; align-content: start; gap: 8px; margin: 0; padding: 14px 18px; border-radius: 6px; background: #f3f6f9; }
dt { color: ${muted}; font-size: 13px; }
dd { margin: 0; font-size: 17px; font-weight: 600; line-height: 1.3; }
dl > :first-child dd { color: ${accent}; font-size: 26px; }

figure { margin: 0; }
figure > svg, figure > div > svg { display: block; width: 100%; height: auto; }
figcaption { margin-top: 4px; }
.pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 20px ${WIDTHS.full - 2 * WIDTHS.half}px; }
figure + figure { margin-top: 8px; }
.pair > figure { margin-top: 0; }
figure + .pair { margin-top: 20px; }
.phone { display: none; }
.mark:hover > .area { fill-opacity: 0.06; }
#details { position: fixed; z-index: 1; max-width: min(380px, 100vw - 16px); padding: 8px 11px; border-radius: 5px;
  background: ${ink}; color: ${paper}; font-size: 13px; white-space: pre-line; overflow-wrap: anywhere; pointer-events: none; }
#details strong { display: block; }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 5px 16px 5px 0; border-bottom: 1px solid ${rule}; text-align: left; vertical-align: baseline; }
th:last-child, td:last-child { padding-right: 0; }
th { border-color: ${axis}; color: ${muted}; font-size: 13px; font-weight: 600; vertical-align: bottom; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
@media (min-width: 600px) { section > .scroll > :not(.crowded) .number + :not(.number) { padding-left: 1.2em; } }
td.number, td.term, .outcome { white-space: nowrap; }
td.name { min-width: 5.5em; overflow-wrap: anywhere; }
.words { overflow-wrap: normal; }
td[colspan] { max-width: 0; overflow-wrap: anywhere; }
td.aside, tr.gap td { color: ${muted}; }
td.bar { width: 30%; vertical-align: middle; }
td.bar svg { display: block; width: 100%; }
tr.total td { border-top: 1px solid ${axis}; border-bottom: 0; font-weight: 600; }
tr.stop td { background: #eef0f3; }
tr.between td { padding-block: 2px; color: ${muted}; font-size: 0.9em; font-style: italic; }
td.time { font-variant-numeric: tabular-nums; }
.badge { padding: 1px 6px; border-radius: 9px; background: ${rule}; font-size: 0.85em; white-space: nowrap; }
.badge.quote { background: ${COLOURS.quote}; color: ${COLOURS.quoteEdge}; }
tr.gap td { font-style: italic; }
tr.chosen td { background: #eaf2f9; font-weight: 600; }
.key { margin-right: 10px; font-weight: 400; white-space: nowrap; }
.key.current::before { background: ${axis}; }
.key.rival::before { background: ${accent}; }
.outcome::before, .key::before { content: ""; display: inline-block; width: 9px; height: 9px; margin-right: 7px; border-radius: 2px; }
${Object.entries(PUNCTUALITY_COLOURS)
  .map(([punctuality, colour]) => `.outcome.${punctuality}::before { background: ${colour}; }`)
  .join("\n")}

@media screen and (max-width: 720px) {
  main { max-width: 560px; padding: 20px 16px 32px; }
  h1 { font-size: 22px; }
  .summary, .pair { grid-template-columns: minmax(0, 1fr); }
  dl { display: flex; flex-wrap: wrap; gap: 8px 24px; }
  dl > :first-child { width: 100%; }
  .desk, .aside, .bar { display: none; }
  .phone { display: block; }
  table, th { font-size: 12.5px; }
  th, td { padding-right: 9px; }
  td.name { min-width: 4.6em; }
  td.time { min-width: 6.6em; }
  td.time ~ td .outcome { white-space: normal; }
  .briefing h2 { font-size: 16px; }
}

@page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); color: ${muted}; font: 8pt ${FONT}; } }
@media print {
  body, .summary ul, .briefing h2 { font-size: 10pt; }
  .notes { font-size: 8.5pt; }
  main { max-width: none; padding: 0; }
  section { margin-top: 20px; }
  table, th, header p, figcaption, .note, footer { font-size: 8.5pt; }
  th, td { padding: 3px 10px 3px 0; }
  .scroll { overflow: visible; }
  td.number, td.term, .outcome { white-space: normal; }
  table:has(td.time) :is(th, td) { padding-right: 7px; font-size: 7pt; }
  .whole { white-space: nowrap; }
  .pair th, .pair td { min-width: 3.5em; padding-right: 6px; font-size: 7.5pt; }
  .pair th:first-child, .pair td:first-child { min-width: 0; }
  .crowded th, .crowded td { padding-right: 4px; font-size: 7pt; overflow-wrap: anywhere; }
  h2, h3, section > p:not(.note) { break-after: avoid; }
  p, figure, tr, .summary, .briefing, .short { break-inside: avoid; }
  .note, footer { break-before: avoid; }
  #details { display: none; }
}
`;
