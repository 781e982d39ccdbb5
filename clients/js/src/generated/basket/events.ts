/** Written by generate.ts, from the IDL. Do not edit. */

import * as types from "./types/index.js";

export const EVENTS = {
  BasketClaimed: { discriminator: [46, 25, 70, 13, 136, 68, 186, 204], decoder: types.getBasketClaimedDecoder },
  BasketCreated: { discriminator: [26, 146, 108, 155, 189, 85, 8, 7], decoder: types.getBasketCreatedDecoder },
  BasketMinted: { discriminator: [41, 120, 39, 152, 142, 196, 31, 9], decoder: types.getBasketMintedDecoder },
  BasketRedeemed: { discriminator: [100, 210, 186, 43, 168, 177, 46, 35], decoder: types.getBasketRedeemedDecoder },
  BasketTableSet: { discriminator: [146, 55, 148, 159, 225, 204, 154, 45], decoder: types.getBasketTableSetDecoder },
} as const;
