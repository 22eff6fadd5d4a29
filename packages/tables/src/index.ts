export { type CsvOptions, writeCsv } from "./csv/write.js";
export { type JobTable, readJobs } from "./jobs/read.js";
export { type PlanTable, readPlan } from "./plan/read.js";
export type { ReadOptions, TableSource } from "./read/options.js";
export { readSettings, type SettingsTable } from "./settings/read.js";
export { problemTables } from "./write/problem.js";
export { comparisonTables, profileTables, solutionTables, sweepTables } from "./write/results.js";
export type { OutputTable, Value } from "./write/table.js";
export { writeWorkbook } from "./xlsx/write.js";
