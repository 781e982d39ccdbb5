/** Written by generate.ts, from the IDL. Do not edit. */

import * as types from "./types/index.js";

export const EVENTS = {
  DeskClosed: { discriminator: [251, 30, 66, 204, 221, 164, 0, 118], decoder: types.getDeskClosedDecoder },
  DeskFunded: { discriminator: [240, 115, 143, 165, 54, 187, 105, 225], decoder: types.getDeskFundedDecoder },
  DeskOpened: { discriminator: [92, 209, 198, 167, 123, 179, 70, 54], decoder: types.getDeskOpenedDecoder },
  DeskPriced: { discriminator: [173, 65, 53, 104, 140, 120, 193, 26], decoder: types.getDeskPricedDecoder },
  DeskSet: { discriminator: [48, 117, 35, 177, 182, 72, 111, 240], decoder: types.getDeskSetDecoder },
  DeskTraded: { discriminator: [52, 221, 56, 48, 189, 209, 184, 224], decoder: types.getDeskTradedDecoder },
  DeskWithdrawn: { discriminator: [154, 20, 33, 143, 2, 186, 245, 223], decoder: types.getDeskWithdrawnDecoder },
} as const;
