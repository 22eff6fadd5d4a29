import { keyOf } from "../read/heading.js";
import { vocabulary } from "../read/vocabulary.js";

export type Progress = "open" | "running" | "finished" | "cancelled";

// "Confirmed" is left out on purpose: it is a new order in some systems and a finished one in others.
const WORDS = vocabulary<Progress>({
  finished: [
    "done, finished, complete, completed, closed, ended, shipped, delivered, dispatched, invoiced, reported as finished, technically completed, built, to close, fertig, erledigt, abgeschlossen, 完成, 已完成",
    "TECO, CLSD, DLV, CNF, TABG, ABGS, GLFT, RÜCK",
  ],
  cancelled: [
    "cancelled, canceled, cancel, void, voided, deleted, withdrawn, storniert, 已取消",
    "DLFL, DLT, LÖVM, LÖKZ",
  ],
  running: [
    "running, in progress, in process, in production, in work, started, wip, work in progress, on machine, läuft, in Arbeit, 进行中",
  ],
  open: [
    "open, new, draft, estimated, planned, firm, firmed, firm planned, scheduled, released, created, approved, ready, queued, waiting, pending, not started, to do, enquiry, inquiry, quote, quotation, quoted, rfq, offen, freigegeben, geplant, Anfrage",
    "CRTD, REL, EROF, FREI",
  ],
});

/** SAP lists several codes in one cell, as in "REL CNF DLV". The furthest stage counts. */
const STAGES: readonly Progress[] = ["cancelled", "finished", "running", "open"];
const CODE_RANK = 1;

/** What a status says of a row; undefined for one that is not known, such as "on hold". */
export function progressOf(status: string): Progress | undefined {
  // Some systems number their statuses, as in "40 - Started".
  const whole = WORDS.get(keyOf(status.replace(/^\d+\W*/, "")));
  if (whole) return whole.role;
  const codes = status.split(/\s+/).map((code) => WORDS.get(keyOf(code)));
  return STAGES.find((stage) => codes.some((code) => code?.rank === CODE_RANK && code.role === stage));
}
