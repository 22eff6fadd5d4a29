// Reading JSON needs only this entry, so it loads no CSV or xlsx library.
export { FILE_LIMITS } from "../limits.js";
export { type DecodeOptions, decodeText } from "./decode.js";
export { isWorkbook } from "./signature.js";
