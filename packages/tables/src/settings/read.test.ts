import { describe, expect, it } from "vitest";
import { readSettings } from "../index.js";
import { CLEAN, listening, read, refusal } from "../testing/helpers.js";
import { workbook } from "../testing/workbook.js";

const SETTINGS = { window: "slack-date", tardiness: 10, deterioration: 0.05, required: true };
const ROWS = "window,slack-date\ntardiness,10\ndeterioration,0.05\nrequired,true";

describe("readSettings", () => {
  it.each([
    ["bare rows", ROWS],
    [
      "a title, a header and notes",
      `Rates for May\n\nsetting,value,note\n${ROWS.replaceAll("\n", ",agreed\n")}`,
    ],
    [
      "people's spellings",
      "Window;Slack date\nTardiness rate (€/h);10,00 €\nDeterioration;5 %\nRequired;Yes\nMakespan;",
    ],
    ["the paper's letters", "window,slack-date\nβ,10\ntheta,0.05\nmaintenance.required,1"],
    ["names across", "window,tardiness,deterioration,required\nslack-date,10,0.05,TRUE"],
    ["values in a named column", `name,unit,value\n${ROWS.replaceAll(",", ",-,")}`],
    ["values before the names", `value,setting\n${ROWS.replace(/(.*),(.*)/g, "$2,$1")}`],
    ["a workbook's only sheet", workbook({ Sheet1: ROWS })],
    ["a workbook's Settings sheet", workbook({ Jobs: CLEAN, SETTINGS: ROWS })],
  ])("reads %s", async (_, source) => {
    const { warnings, options } = listening();
    expect((await readSettings(source, options)).settings).toEqual(SETTINGS);
    expect(warnings).toEqual([]);
  });

  it.each([
    [`tardyness,1\n${ROWS}`, /row 1, column A: unknown setting "tardyness"; did you mean tardiness/],
    [`${ROWS}\nTardiness,3`, /row 5, column A: "Tardiness" is given twice/],
    ["earliness,2\ndeterioration,0,05", /row 2, column B: "0,05" is split at its comma/],
    ["deterioration,1:30", /is a duration/],
    ["maintenance_cost;1,250", /ambiguous/],
    ["required,perhaps", /must be yes or no/],
    ["earliness,tardiness\n1,2\n3,4", /second row of values/],
    ["colour,red", /no settings in it/],
    [CLEAN, /no settings in it/],
  ])("refuses %j", async (source, message) => {
    expect((await refusal(readSettings(source))).message).toMatch(message);
  });

  it("warns of a row that it does not know", async () => {
    const { warnings, options } = listening();
    await readSettings(`${ROWS}\nOvertime,30`, options);
    expect(warnings).toEqual([expect.stringContaining('row 5, column A: ignored: "Overtime"')]);
  });

  it("makes a workbook a whole problem, and finds a setting's cell", async () => {
    const { settings, locate } = await read(workbook({ Settings: ROWS, Data: CLEAN }));
    expect(settings).toEqual(SETTINGS);
    expect(locate("rates.tardiness")).toBe('sheet "Settings", row 2, column B (tardiness)');
  });
});
