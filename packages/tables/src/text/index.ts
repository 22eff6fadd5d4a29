// Reading JSON needs only this entry, so it loads no CSV or xlsx library.
export { FILE_LIMITS } from "../limits.js";
export {
  parseReadOptions,
  READ_OPTIONS,
  type ReadOptionInfo,
  type ReadOptionName,
} from "../options.js";
export { settingsOfJson } from "../settings/json.js";
export { type DecodeOptions, decodeText } from "./decode.js";
export { isWorkbook } from "./signature.js";
