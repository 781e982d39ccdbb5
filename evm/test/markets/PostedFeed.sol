// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// A Chainlink feed that keeps giving the last answer posted to it.
contract PostedFeed {
    uint8 public immutable decimals;
    int256 private answer;
    uint256 private postedAt;

    constructor(uint8 decimals_) {
        decimals = decimals_;
    }

    function post(int256 answer_) external {
        (answer, postedAt) = (answer_, block.timestamp);
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return (uint80(postedAt), answer, postedAt, postedAt, uint80(postedAt));
    }
}
