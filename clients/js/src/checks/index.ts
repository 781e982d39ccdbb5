export { type Check, joinChecks, levelOf, verdictOf } from "./check.js";
export { checkList, checkListDate, checksOfReport } from "./counts.js";
export { checksOfHistory } from "./history.js";
export type { CheckName } from "./name.js";
export { checkLeastRedemption, checkRequests } from "./requests.js";
export { checkCover, checksOfToken } from "./token.js";
