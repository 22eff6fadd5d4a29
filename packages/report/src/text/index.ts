// The CLI loads this entry on every run, so it imports no package and leaves Intl alone.
export { COST_LABELS } from "./labels.js";
export { columnFormat, formatInFull, formatNumber, formatShare, saving } from "./numbers.js";
export { outcomeOf, punctualityOf } from "./punctuality.js";
export { describeDecision, describeProof, stopPlace } from "./sentences.js";
