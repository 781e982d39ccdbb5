// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// An interest model for Morpho whose rate never moves.
contract FixedInterest {
    uint256 private immutable perSecond;

    /// `yearly` has 18 decimals.
    constructor(uint256 yearly) {
        perSecond = yearly / 365 days;
    }

    /// Answers `borrowRate`, which is all that Morpho calls, whatever its arguments.
    // solhint-disable-next-line payable-fallback
    fallback(bytes calldata) external returns (bytes memory) {
        return abi.encode(perSecond);
    }
}
