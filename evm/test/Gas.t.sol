// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";

import {FrsFeed} from "../src/FrsFeed.sol";
import {Schedule} from "../src/Schedule.sol";
import {Home} from "./Home.sol";

/// What a caller pays for a read. The feed is filled in `setUp`, so that each test finds it cold.
contract GasTest is Test {
    uint64 private constant START = 1_773_792_000;

    FrsFeed private feed;

    /// The dearest schedule: two rollovers fall within its firm period.
    function setUp() public {
        feed = new FrsFeed(address(this), address(0), 1, "beacon", "mint");
        uint64 time = START + 365 days - 1;
        Schedule memory s = Schedule(1, time, 1, true, 365 days, 2e7, START, 1e9, 3e6, 0, 0);
        Home.announce(s, 5e6, 1);
        feed.handle(1, "beacon", Home.message(s, "mint"));
    }

    function testInTheFirstYear() public {
        measure(START + 365 days - 1);
    }

    function testAfterAThousandYears() public {
        measure(START + 1000 * 365 days);
    }

    function measure(uint256 time) private {
        vm.warp(time);
        FrsFeed cold = feed;
        uint256 before = gasleft();
        cold.latestRoundData();
        uint256 used = before - gasleft();
        emit log_named_uint("latestRoundData", used);
        assertGt(used, 2600 + 3 * 2100, "the account and its three slots were cold");
        assertLe(used, 15_000);
    }
}
