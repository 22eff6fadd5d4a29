export type { Analyses } from "./briefing/briefings.js";
export { comparisonReport } from "./comparison/report.js";
export { ganttSvg } from "./gantt/gantt.js";
export type { ReportOptions } from "./page/page.js";
export { profileReport } from "./profile/report.js";
export { type SolutionReportOptions, solutionReport } from "./solution/report.js";
export { sweepReport } from "./sweep/report.js";
export type { Context } from "./view/context.js";
