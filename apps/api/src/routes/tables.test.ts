import { readFileSync } from "node:fs";
import { SETTINGS, solve } from "@duewindow/core";
import { readProblem } from "@duewindow/tables";
import { READ_OPTIONS } from "@duewindow/tables/text";
import { describe, expect, test } from "vitest";
import { XLSX_TYPE } from "../formats.js";
import { cancel, ended, submit } from "../runs/testing/client.js";
import { PROBLEM, timeless } from "../testing/problems.js";
import { expectRefusal, pathsOf, sharedServer } from "../testing/server.js";
import { until } from "../testing/until.js";

const server = sharedServer(() => ({ BODY_LIMIT_MB: 1, CORS_ORIGINS: "https://planning.example" }));

const example = (name: string) => readFileSync(new URL(`../../../../examples/${name}`, import.meta.url));

const postTable = (path: string, table: string | Uint8Array, type = "text/csv", headers = {}) =>
  server.post(path, table, { headers: { "content-type": type, ...headers } });

/** Worked by hand: B goes first, and A then ends at 6, one late. */
const JOBS = "job,time,due\nA,4,5\nB,2,2\n";
const FAMILIES = "job,time,due,family\nA,4,5,steel\nB,2,2,brass\n";

const endsOf = ({ schedule }) => schedule.map(({ job, end }) => `${job} ${end}`);

describe("a job table as the body", () => {
  test("is solved with the query's settings, in real dates", async () => {
    const table = "Order,Hours,Need by\nA,6,2027-03-08\nB,4,2027-03-05\n";
    const query =
      "start=2027-03-05T10:00&timeZone=Europe/Berlin&shifts=Mon-Fri+08:00-16:00&tardiness=3&unit=hour";
    const { body } = await postTable(`/v1/solve?${query}`, table);
    // Friday has six hours left, so A runs on into Monday.
    expect(body.schedule.map(({ job, endsAt }) => [job, endsAt])).toEqual([
      ["B", "2027-03-05T14:00:00+01:00"],
      ["A", "2027-03-08T12:00:00+01:00"],
    ]);
  });

  test("notes that a plan for today may use hours that have passed", async () => {
    const table = "Order,Hours,Need by\nA,6,2027-03-08\n";
    const notesFor = async (start) => (await postTable(`/v1/solve?start=${start}`, table)).body.notes.join();
    expect(await notesFor("today")).toContain("give start=now");
    expect(await notesFor("2027-03-01")).not.toContain("give start=now");
  });

  test.each([
    ["orders.csv", "text/csv"],
    ["orders.csv", "application/vnd.ms-excel"],
    ["orders.xlsx", XLSX_TYPE],
    ["orders.xlsx", "application/octet-stream"],
  ])("%s as %s gives what the libraries give, with their notes", async (name, type) => {
    const settings = { start: "2027-03-01", shifts: "Mon-Fri 06:00-22:00" };
    const { problem, notes } = await readProblem(example(name), { settings });
    const { body } = await postTable(
      `/v1/solve?${new URLSearchParams(settings)}&effort=0.01`,
      example(name),
      type,
    );
    expect(body.schedule).toEqual(timeless(solve(problem, { effort: 0.01 }).schedule));
    expect(notes[0]).toContain("WO-2281");
    expect(body.notes).toContain(notes[0]);
  });

  test("takes the options for reading, repeated where they can be", async () => {
    const table =
      "Nr;Dauer;due;Machine;Site;Status\nA;1,250;9;Lathe;North;x\nB;2;9;Mill;North;x\nC;2;9;Lathe;South;x\n";
    const query =
      "columns=job=Nr&columns=time=Dauer&decimal=comma&where=Machine=Lathe&where=Site=North&ignore=Status";
    expect(endsOf((await postTable(`/v1/solve?${query}`, table)).body)).toEqual(["A 1.25"]);
  });

  test("every setting and every option for reading is a parameter", async () => {
    const { parameters } = (await server.request("/openapi.json")).body.components;
    expect(Object.keys(parameters)).toEqual(
      expect.arrayContaining(Object.keys({ ...SETTINGS, ...READ_OPTIONS })),
    );
  });

  test("keeps its ids, in the charset that it is said to have or in UTF-8", async () => {
    const idIn = async (bytes: Buffer, charset: string) =>
      (await postTable("/v1/solve", bytes, `text/csv; charset=${charset}`)).body.schedule[0].job;
    expect(await idIn(Buffer.from("job,time,due\n\xc2\xe0\xeb,1,1\n", "latin1"), "windows-1251")).toBe("Вал");
    expect(await idIn(Buffer.from("job,time,due\nWelle für €,1,1\n"), "iso-8859-1")).toBe("Welle für €");
  });

  test("an order book's columns go unused, with a note, in a call that the paper's problem could make", async () => {
    const rates = "earliness=1&tardiness=1&windowStart=50&windowSize=50";
    const { body } = await postTable(`/v1/solve?${rates}`, JOBS);
    expect([body.cost.total, body.notes.join()]).toEqual([8, expect.stringContaining("orderBook=true")]);
    for (const ask of ["orderBook", "seed=1"]) {
      expect((await postTable(`/v1/solve?${rates}&${ask}`, JOBS)).body.cost.total).toBe(1);
    }
  });

  test("is swept and profiled", async () => {
    const { body } = await postTable("/v1/sweep?vary=tardiness=2,3&vary=makespan=0,1", JOBS);
    expect(body.rows.map(({ cost }) => cost.total)).toEqual([2, 8, 3, 9]);
    expect((await postTable("/v1/profile?baseDuration=1&points=2", JOBS)).body.noStop.cost).toBe(1);
  });

  test("is held to the body limit", async () => {
    expectRefusal(await postTable("/v1/solve", JOBS.padEnd(2 ** 20 + 1)), 413, "TOO_LARGE");
  });

  test.each([
    ["solve", "job,time,due\nA,soon,1\n", "row 2, column B (time)", /"soon"/],
    ["solve", "job,time,due\nA,1e13,1\n", "row 2, column B (time)", /at most/],
    ["solve", "job,time,due\nA,1,2027-03-01\n", "column C (due)", /the parameter start/],
    ["solve", "PK\x03\x04 and no more", "", /damaged/],
    ["solve?tardiness=-1", JOBS, "tardiness", /at least 0/],
    ["solve?start=2027-02-30&unit=hour", JOBS, "start", /./],
    ["solve?where=Lathe", JOBS, "where", /equals sign/],
    ["solve?format=pdf", JOBS, "format", /json, html, xlsx/],
    ["sweep", JOBS, "vary", /vary=tardiness=/],
    ["sweep?vary=tardiness", JOBS, "vary", /with its values/],
    ["evaluate", JOBS, "plan", /send a form/],
  ])("a fault has its place and its cure (%#: %s)", async (route, table, path, cure) => {
    const [issue] = expectRefusal(await postTable(`/v1/${route}`, table), 422, "INVALID_INPUT");
    expect(issue).toEqual({ path, message: expect.stringMatching(cure) });
  });

  test("JSON under a table's label gets 415", async () => {
    expectRefusal(
      await postTable("/v1/solve", JSON.stringify(PROBLEM), "application/octet-stream"),
      415,
      "UNSUPPORTED_MEDIA_TYPE",
    );
  });
});

describe("a problem in JSON", () => {
  test("takes the query's settings over its own, and refuses what could only filter a table", async () => {
    const { body } = await server.post("/v1/solve?tardiness=1&window=slack", PROBLEM);
    expect(timeless(body)).toEqual(
      timeless(solve({ ...PROBLEM, window: "slack", rates: { ...PROBLEM.rates, tardiness: 1 } })),
    );
    expect(
      pathsOf(expectRefusal(await server.post("/v1/solve?where=a=b", PROBLEM), 422, "INVALID_INPUT")),
    ).toEqual(["where"]);
  });
});

describe("a form", () => {
  test("holds settings, in their own units and under the query's, and changeovers", async () => {
    const files = {
      problem: FAMILIES.replace("time", "time (h)"),
      settings: "setting,value\ntardiness,10\nchangeover time (min),30\n",
    };
    expect((await server.postForm("/v1/solve", files)).body.cost.total).toBe(15);
    expect((await server.postForm("/v1/solve?changeoverTime=2", files)).body.cost.total).toBe(30);
    const byPair = {
      problem: FAMILIES,
      settings: { rates: { tardiness: 10 } },
      changeovers: "from,to,time\nbrass,steel,1\nsteel,brass,9\n",
    };
    expect((await server.postForm("/v1/solve", byPair)).body.cost.total).toBe(20);
  });

  test("holds a plan to price", async () => {
    const { body } = await server.postForm("/v1/evaluate", { problem: JOBS, plan: "job\nA\nB\n" });
    expect([endsOf(body), body.cost.total]).toEqual([["A 4", "B 6"], 4]);
  });

  test("takes yesterday's workbook back, to verify it and to keep its quotes", async () => {
    const problem = `${JOBS}enquiry,3,\n`;
    const { bytes: workbook } = await postTable("/v1/solve?format=xlsx", problem);
    expect((await server.postForm("/v1/verify", { problem, solution: workbook })).body.valid).toBe(true);
    // A was finished, and the enquiry was promised for 9.
    const today = { problem: "job,time,due\nB,2,2\nenquiry,3,\n", promised: workbook, initial: workbook };
    const { body } = await server.postForm("/v1/solve", today);
    expect(body.schedule.map(({ job, dueEnd }) => `${job} ${dueEnd}`)).toEqual(["B 2", "enquiry 9"]);
  });

  test("says which promises of yesterday's workbook are now late", async () => {
    const { bytes: initial } = await postTable("/v1/solve?format=xlsx", JOBS);
    // B was on time, and now takes longer than its promise allows.
    const { body } = await server.postForm("/v1/solve", { problem: "job,time,due\nB,3,2\n", initial });
    expect(body.changes.newlyLate).toEqual(["B"]);
  });

  test.each([
    [{ problem: "job,time,due\nA,soon,1\n" }, "problem: row 2, column B (time)"],
    [{ problem: { ...PROBLEM, jobs: 7 } }, "problem.jobs"],
    [{ problem: JOBS, settings: { tardiness: -1 } }, "settings.tardiness"],
    [{ problem: JOBS, settings: "setting,value\ntardiness,-1\n" }, expect.stringMatching(/^settings: row 2/)],
    [
      { problem: FAMILIES, changeovers: "from,to,time\nbrass,steel,x\n" },
      "changeovers: row 2, column C (time)",
    ],
    [{ problem: JOBS, initial: { schedule: 7 } }, "initial.schedule"],
    [{ problem: JOBS, tardiness: "3" }, "tardiness"],
    [{ problem: JOBS, setings: "" }, "setings"],
    [{ settings: { tardiness: 1 } }, "problem"],
  ])("a fault names its file (%#)", async (files, path) => {
    expect(pathsOf(expectRefusal(await server.postForm("/v1/solve", files), 422, "INVALID_INPUT"))).toEqual([
      path,
    ]);
  });

  test("which a browser sends unasked, is taken only from this origin or a listed one", async () => {
    const statusFrom = async (origin: string) =>
      (await server.postForm("/v1/solve", { problem: JOBS }, { headers: { origin } })).status;
    const origins = [server.url, "https://planning.example", "https://other.example", "null"];
    expect(await Promise.all(origins.map(statusFrom))).toEqual([200, 200, 415, 415]);
  });
});

describe("format", () => {
  const table = "job,time,due,status\n<b>A</b>,4,5,open\n=B,2,2,open\nTür\u2028,1,1,finished\n";

  test("html is the report, with the title and the notes, and names stay text", async () => {
    const { headers, text } = await postTable("/v1/solve?format=html&title=Lathe+<1>&baseDuration=1", table);
    expect(headers.get("content-type")).toBe("text/html; charset=utf-8");
    for (const part of ["<!doctype html>", "Lathe &lt;1&gt;", "&lt;b&gt;A", "Left out as finished"])
      expect(text).toContain(part);
    expect(text).not.toContain("<b>A");
  });

  test("csv keeps its shape, so its notes are in a header", async () => {
    const { headers, text } = await postTable("/v1/solve?format=csv", table);
    expect(text.split("\n").map((line) => line.split(",", 4).join())).toEqual([
      "job,mode,start,end",
      `"'=B",1,0,2`,
      "<b>A</b>,1,2,6",
      "",
    ]);
    expect(headers.get("content-disposition")).toBe('attachment; filename="solve.csv"');
    expect(headers.get("duewindow-notes")).toMatch(/^[ -~]+$/);
    expect(JSON.parse(headers.get("duewindow-notes") ?? "")[0]).toContain("Tür");
  });

  test("core's own notes travel with those of the readers", async () => {
    const { headers } = await postTable(
      "/v1/solve?format=csv&baseDuration=1&minJobsBefore=2&maxJobsBefore=1",
      table,
    );
    expect(headers.get("duewindow-notes")).toMatch(/Left out as finished.*minJobsBefore/);
  });

  test.each([
    ["solve", { problem: PROBLEM }, ["html", "xlsx", "csv", "tsv", "svg"]],
    ["evaluate", { problem: JOBS, plan: "job\nA\nB\n" }, ["html", "xlsx", "csv", "svg"]],
    ["sweep", { problem: PROBLEM, vary: { tardiness: [1, 2] } }, ["html", "xlsx", "csv"]],
    ["profile", { problem: PROBLEM, points: 2 }, ["html", "xlsx", "csv"]],
  ])("%s offers each of its formats", async (route, files, formats) => {
    const openings = {
      html: /^<!doctype html>/,
      xlsx: /^PK/,
      csv: /^\ufeff?\w+,\w+/,
      tsv: /^\ufeff?job\tmode/,
      svg: /^(<\?xml.*\s*)?<svg/,
    };
    for (const format of formats) {
      expect((await server.postForm(`/v1/${route}?format=${format}`, files)).text).toMatch(openings[format]);
    }
  });

  test.each(["template?", "template?orderBook&", "generate?jobs=5&family=workshop&"])(
    "%s as a workbook is the same problem",
    async (route) => {
      const [json, workbook] = [
        await server.request(`/v1/${route}`),
        await server.request(`/v1/${route}format=xlsx`),
      ];
      expect(workbook.headers.get("content-type")).toBe(XLSX_TYPE);
      const expected = (await server.post("/v1/solve", json.text)).body.cost.total;
      expect((await postTable("/v1/solve", workbook.bytes, XLSX_TYPE)).body.cost.total).toBeCloseTo(
        expected,
        6,
      );
    },
  );

  test("a starter as CSV comes with the query that solves it", async () => {
    const { headers, text } = await server.request("/v1/template?format=csv");
    const query = JSON.parse(headers.get("duewindow-notes") ?? "")[0]
      .split(" ")
      .at(-1);
    const expected = solve((await server.request("/v1/template")).body).cost.total;
    expect((await postTable(`/v1/solve?${query}`, text)).body.cost.total).toBe(expected);
  });
});

describe("a run of a table", () => {
  test("ends with the notes, and a repeat is known although its boundary and its clock differ", async () => {
    const send = () =>
      server.postForm(
        "/v1/runs?start=now&unit=hour&seed=3",
        { problem: JOBS, initial: "job\nA\nB\n" },
        { headers: { "idempotency-key": "monday" } },
      );
    const path = (await send()).headers.get("location") ?? "";
    const { result } = await ended(server, path);
    expect([endsOf(result), result.notes[0]]).toEqual([
      ["B 2", "A 6"],
      expect.stringMatching(/total lateness/),
    ]);
    expect((await send()).headers.get("location")).toBe(path);
    const other = await server.postForm(
      "/v1/runs?start=now&unit=day&seed=3",
      { problem: JOBS, initial: "job\nA\nB\n" },
      { headers: { "idempotency-key": "monday" } },
    );
    expect(pathsOf(expectRefusal(other, 422, "INVALID_INPUT"))).toEqual(["Idempotency-Key"]);
  });

  test("keeps its notes when it is a sweep, finished or cancelled", async () => {
    const rows = Array.from(
      { length: 40 },
      (_, job) => `J${job},${1 + (job % 7)},${job},${job > 0 ? "open" : "finished"}\n`,
    );
    const sweepOver = (values: string) =>
      submit(
        server,
        `job,time,due,status\n${rows.join("")}`,
        { headers: { "content-type": "text/csv" } },
        `?vary=tardiness=${values}&effort=0.001`,
      );
    const notes = [expect.stringMatching(/^Left out as finished/)];
    expect((await ended(server, await sweepOver("1,2"))).result.notes).toEqual(notes);

    const long = await sweepOver("1:10000:1");
    await until(async () => (await server.request(long)).body.result);
    expect((await cancel(server, long)).body).toMatchObject({
      state: "cancelled",
      result: { varied: ["tardiness"], notes },
    });
  });
});
