/** Written by generate.ts, from the IDL. Do not edit. */

import * as types from "./types/index.js";

export const EVENTS = {
  AssetFulfilled: { discriminator: [201, 127, 122, 39, 106, 245, 70, 120], decoder: types.getAssetFulfilledDecoder },
  AssetRequested: { discriminator: [61, 184, 241, 49, 213, 169, 224, 79], decoder: types.getAssetRequestedDecoder },
  Attested: { discriminator: [184, 102, 113, 199, 220, 197, 96, 50], decoder: types.getAttestedDecoder },
  CarryCollected: { discriminator: [167, 248, 197, 2, 106, 221, 61, 174], decoder: types.getCarryCollectedDecoder },
  ChangeApplied: { discriminator: [226, 1, 224, 100, 192, 110, 58, 24], decoder: types.getChangeAppliedDecoder },
  ChangeCancelled: { discriminator: [139, 179, 97, 81, 214, 21, 119, 93], decoder: types.getChangeCancelledDecoder },
  ChangeProposed: { discriminator: [170, 10, 10, 8, 244, 196, 146, 151], decoder: types.getChangeProposedDecoder },
  HeirApplied: { discriminator: [151, 196, 245, 118, 49, 184, 109, 10], decoder: types.getHeirAppliedDecoder },
  HeirCancelled: { discriminator: [225, 185, 77, 12, 85, 119, 136, 49], decoder: types.getHeirCancelledDecoder },
  HeirNamed: { discriminator: [145, 123, 87, 237, 194, 240, 60, 209], decoder: types.getHeirNamedDecoder },
  HeirProposed: { discriminator: [2, 75, 240, 72, 101, 8, 224, 60], decoder: types.getHeirProposedDecoder },
  Initialized: { discriminator: [208, 213, 115, 98, 115, 82, 201, 209], decoder: types.getInitializedDecoder },
  Issued: { discriminator: [13, 203, 75, 37, 35, 96, 248, 250], decoder: types.getIssuedDecoder },
  PauseSet: { discriminator: [175, 57, 198, 136, 192, 66, 204, 73], decoder: types.getPauseSetDecoder },
  RateCancelled: { discriminator: [101, 131, 24, 240, 78, 70, 23, 19], decoder: types.getRateCancelledDecoder },
  RateScheduled: { discriminator: [204, 20, 66, 186, 120, 60, 113, 29], decoder: types.getRateScheduledDecoder },
  Reconciled: { discriminator: [192, 247, 107, 182, 202, 153, 79, 71], decoder: types.getReconciledDecoder },
  RecoveryCancelled: { discriminator: [191, 25, 236, 86, 25, 77, 117, 96], decoder: types.getRecoveryCancelledDecoder },
  RecoveryFinished: { discriminator: [70, 122, 15, 220, 36, 5, 171, 252], decoder: types.getRecoveryFinishedDecoder },
  RecoverySeconded: { discriminator: [11, 223, 121, 162, 187, 232, 107, 79], decoder: types.getRecoverySecondedDecoder },
  RecoveryStarted: { discriminator: [170, 195, 145, 167, 147, 234, 156, 155], decoder: types.getRecoveryStartedDecoder },
  Redeemed: { discriminator: [14, 29, 183, 71, 31, 165, 107, 38], decoder: types.getRedeemedDecoder },
  RedemptionRequested: { discriminator: [245, 155, 98, 131, 210, 25, 137, 146], decoder: types.getRedemptionRequestedDecoder },
  RequestFulfilled: { discriminator: [2, 49, 180, 93, 239, 134, 203, 58], decoder: types.getRequestFulfilledDecoder },
  RequestReturned: { discriminator: [162, 43, 157, 106, 66, 76, 101, 219], decoder: types.getRequestReturnedDecoder },
  SurplusReleased: { discriminator: [196, 139, 162, 193, 225, 22, 235, 221], decoder: types.getSurplusReleasedDecoder },
} as const;
