/** What the page keeps of histories: in IndexedDB, and without that until it is closed. */

import type { HistoryStorage } from "@frs/sdk";
import { createStore, get, set } from "idb-keyval";

import { nodeKey } from "./connection";

const memory = new Map<string, string>();
// Each node has its own keys, so that none is believed on another's word.
const own = (key: string): string => `${nodeKey} ${key}`;
const database = createStore("frs", "histories");

export const storage: HistoryStorage = {
  get: (key) => memory.get(key) ?? get<string>(own(key), database),
  set(key, value) {
    memory.set(key, value);
    return set(own(key), value, database);
  },
};
