// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";

import {FrsFeed} from "../src/FrsFeed.sol";
import {Schedule} from "../src/Schedule.sol";
import {Home} from "./Home.sol";

/// A feed whose mailbox is the test itself. The tests in e2e/ use Hyperlane's.
abstract contract Fixture is Test {
    uint32 internal constant SOLANA = 1_399_811_149;
    bytes32 internal constant BEACON = "beacon";
    bytes32 internal constant MINT = "mint";
    /// A midnight.
    uint64 internal constant START = 1_773_792_000;

    FrsFeed internal feed;

    function setUp() public {
        feed = new FrsFeed(address(this), address(0), SOLANA, BEACON, MINT);
        vm.warp(START);
    }

    /// A daily token at 0.30%, with 7 days' notice and a cap of 2%, at its creation.
    function silver() internal pure returns (Schedule memory) {
        return Schedule(1, START, 1 days, false, 7 days, 2e7, START, 1e9, 3e6, 0, 0);
    }

    function deliver(Schedule memory s) internal {
        feed.handle(SOLANA, BEACON, Home.message(s, MINT));
    }

    function assertBounds(uint256 time, uint256 least, uint256 most) internal {
        vm.warp(time);
        (uint256 lower, uint256 upper) = feed.bounds();
        assertEq(lower, least, "lower");
        assertEq(upper, most, "upper");
    }
}
