// The CLI loads this entry on every run, so it imports no package and leaves Intl alone.
export { COST_LABELS } from "./labels.js";
export { formatNumber } from "./numbers.js";
export { describeDecision, describeProof } from "./sentences.js";
