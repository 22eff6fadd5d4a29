import { cpus, totalmem } from "node:os";
import { benchAssignment } from "./assignment/index.js";
import { benchCalendar } from "./calendar.js";
import { benchLoad } from "./load/index.js";
import { benchSearchAgainstExact } from "./order-book/against-exact.js";
import { benchGeneratedBooks } from "./order-book/generated.js";
import { benchLargeBooks } from "./order-book/large.js";
import { benchPeers } from "./order-book/peers/race.js";
import {
  benchCommonDue,
  benchLargeCommonDue,
  benchSetups,
  benchWeightedTardiness,
} from "./order-book/published.js";
import { benchAwkward } from "./scheduler/awkward.js";
import { benchFamilies, benchMillion, benchStartup } from "./scheduler/command.js";
import { benchEngines, benchLimits } from "./scheduler/library.js";
import { benchMixedInteger } from "./scheduler/mixed-integer.js";
import { benchPaper } from "./scheduler/paper.js";

const SECTIONS: Record<string, (args: string[]) => void | Promise<void>> = {
  families: benchFamilies,
  million: benchMillion,
  startup: benchStartup,
  calendar: benchCalendar,
  paper: benchPaper,
  mip: benchMixedInteger,
  awkward: benchAwkward,
  limits: benchLimits,
  engines: benchEngines,
  wt: benchWeightedTardiness,
  sch: benchCommonDue,
  "sch-large": benchLargeCommonDue,
  wtsds: benchSetups,
  books: benchGeneratedBooks,
  "large-books": benchLargeBooks,
  search: benchSearchAgainstExact,
  peers: benchPeers,
  assignment: benchAssignment,
  load: benchLoad,
};

const [section, ...args] = process.argv.slice(2);
if (section !== undefined && !Object.hasOwn(SECTIONS, section)) {
  console.error(`usage: npm run bench -- [${Object.keys(SECTIONS).join(" | ")}]`);
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB, Node ${process.version}`);
for (const name of section === undefined ? Object.keys(SECTIONS) : [section]) await SECTIONS[name](args);
