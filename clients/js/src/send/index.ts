export { fetchCalls } from "./calls.js";
export { fetchFunds } from "./funds.js";
export { land, type Outcome, UnknownOutcomeError } from "./landing.js";
export type { Drafting } from "./message.js";
export { RefusalError } from "./refusals.js";
export * from "./send.js";
export { simulate, type Simulation } from "./simulate.js";
