// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Schedule} from "../src/Schedule.sol";
import {Fixture} from "./Fixture.sol";
import {Home} from "./Home.sol";

contract BoundsTest is Fixture {
    uint256 private constant MOVES = 60;

    uint256 private entropy;

    /// Any admin, and a relayer that delays, drops, repeats and reorders as it likes.
    function testHomeIsWithinTheBoundsAndEqualsThemWhileFirm(uint256 seed) public {
        entropy = seed;
        Schedule memory home = anyToken();
        bytes[] memory sent = new bytes[](MOVES);
        uint256 count;
        deliver(home);

        for (uint256 i; i < MOVES; ++i) {
            uint256 move = draw(8);
            if (move < 2) Home.announce(home, upTo(home.rateCap), draw(2) * upTo(400));
            else if (move == 2) Home.cancel(home);
            else if (move < 5) sent[count++] = Home.message(home, MINT);
            else if (move == 5 && count > 0) feed.handle(SOLANA, BEACON, sent[upTo(count - 1)]);
            check(home);
            Home.advance(home, anyLaterTime(home));
            check(home);
        }
    }

    function testBothBoundsAreReached() public {
        (Schedule memory greedy, Schedule memory generous) = (silver(), silver());
        deliver(greedy);
        Home.announce(greedy, greedy.rateCap, 0);
        Home.announce(generous, 0, 0);

        uint256 time = START + 100 days;
        Home.advance(greedy, time);
        Home.advance(generous, time);
        assertBounds(time, Home.q(greedy, time) - 1, Home.q(generous, time));
    }

    function testAnAgedEpochFallsFasterThanTheCapOfToday() public {
        Schedule memory s = silver();
        s.epochRate = s.rateCap;
        Home.advance(s, START + 25 * 365 days - s.notice);
        deliver(s);
        // 2% of 0.5 would be 0.01.
        assertBounds(START + 26 * 365 days, 0.48e9, 0.5e9);
        assertBounds(START + 900 * 365 days, 0.1e9, 0.5e9);
    }

    function testFirmEndsAtTheEarlierOfThePendingAndTheFirstPossibleCheckpoint() public {
        Schedule memory s = silver();
        Home.announce(s, 5e6, 3);
        uint64[4] memory sentAt = [START, START + 1, START + 3 days, START + 9 days];
        uint8[4] memory firmDays = [7, 8, 10, 10];
        for (uint256 i; i < sentAt.length; ++i) {
            Home.advance(s, sentAt[i]);
            deliver(s);
            assertEq(feed.firmUntil(), START + uint256(firmDays[i]) * 1 days);
        }
    }

    function check(Schedule memory home) private {
        vm.warp(home.time);
        uint256 q = Home.q(home, home.time);
        (uint256 lower, uint256 upper) = feed.bounds();
        assertLe(lower, q, "lower");
        assertGe(upper, q, "upper");
        if (home.time <= feed.firmUntil()) assertEq(lower, upper, "firm");
    }

    function anyToken() private returns (Schedule memory s) {
        s = silver();
        s.interval = [uint32(1 days), 1 hours, 1][draw(3)];
        s.yearly = draw(2) == 1;
        s.notice = uint64(1 days + upTo(364 days));
        s.rateCap = uint64(upTo(3e8));
        s.epochRate = uint64(upTo(s.rateCap));
        s.time += uint64(upTo(1 days));
        s.epochStart = s.time - s.time % s.interval;
    }

    /// Often within a second of where the feed or the home chain changes its course.
    function anyLaterTime(Schedule memory home) private returns (uint256) {
        uint256[3] memory edges = [feed.firmUntil(), home.checkpoint, home.epochStart + 365 days];
        uint256 edge = edges[draw(3)] + draw(3);
        if (edge > home.time && draw(4) == 0) return edge - 1;
        return home.time + upTo(draw(8) == 0 ? 800 days : 3 days);
    }

    /// Spread over orders of magnitude, and often at either end.
    function upTo(uint256 most) private returns (uint256) {
        uint256 kind = draw(4);
        return kind == 0 ? 0 : kind == 1 ? most : draw(most + 1) >> draw(8);
    }

    function draw(uint256 choices) private returns (uint256) {
        entropy = uint256(keccak256(abi.encode(entropy)));
        return entropy % choices;
    }
}
