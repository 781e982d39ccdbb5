// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {PostedFeed} from "./PostedFeed.sol";

/// Stands in for Morpho's Chainlink oracle, which its npm package leaves out. Like that one, it
/// multiplies the answers of two feeds, and never looks at their age.
contract ProductOracle {
    PostedFeed private immutable assetPrice;
    PostedFeed private immutable q;
    uint256 private immutable scale;

    constructor(PostedFeed assetPrice_, PostedFeed q_, uint8 tokenDecimals, uint8 cashDecimals) {
        (assetPrice, q) = (assetPrice_, q_);
        scale = 10 ** (36 + cashDecimals - tokenDecimals - assetPrice.decimals() - q.decimals());
    }

    /// The smallest units of cash that 10^36 of the token's are worth.
    function price() external view returns (uint256) {
        (, int256 cashPerAsset,,,) = assetPrice.latestRoundData();
        (, int256 assetPerToken,,,) = q.latestRoundData();
        return uint256(cashPerAsset * assetPerToken) * scale;
    }
}
