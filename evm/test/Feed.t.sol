// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {FrsFeed} from "../src/FrsFeed.sol";
import {Message} from "../src/Message.sol";
import {Schedule} from "../src/Schedule.sol";
import {Fixture} from "./Fixture.sol";
import {Home} from "./Home.sol";

contract FeedTest is Fixture {
    function testGivesNoAnswerBeforeTheFirstMessage() public {
        assertEq(abi.encode(feed.schedule()), new bytes(11 * 32));
        assertEq(feed.firmUntil(), 0);
        assertEq(feed.unit(), "");
        vm.expectRevert(FrsFeed.NoSchedule.selector);
        feed.bounds();
        vm.expectRevert(FrsFeed.NoSchedule.selector);
        feed.latestRoundData();
        string[4] memory calls =
            ["latestAnswer()", "latestTimestamp()", "latestRound()", "getRate()"];
        for (uint256 i; i < calls.length; ++i) {
            (bool answered, bytes memory cause) =
                address(feed).staticcall(abi.encodeWithSignature(calls[i]));
            assertFalse(answered, calls[i]);
            assertEq(bytes4(cause), FrsFeed.NoSchedule.selector, calls[i]);
        }
    }

    function testRefusesAMailboxOrAModuleWithoutCode() public {
        bytes memory refusal = abi.encodeWithSelector(FrsFeed.NotAContract.selector, address(99));
        vm.expectRevert(refusal);
        new FrsFeed(address(99), address(0), SOLANA, BEACON, MINT);
        vm.expectRevert(refusal);
        new FrsFeed(address(this), address(99), SOLANA, BEACON, MINT);
    }

    function testRefusesAnotherCallerChainSenderOrMint() public {
        bytes memory body = Home.message(silver(), MINT);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NotTheBeacon.selector, 1, BEACON));
        feed.handle(1, BEACON, body);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NotTheBeacon.selector, SOLANA, MINT));
        feed.handle(SOLANA, MINT, body);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NotTheMint.selector, BEACON));
        feed.handle(SOLANA, BEACON, Home.message(silver(), BEACON));
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NotTheMailbox.selector, address(99)));
        vm.prank(address(99));
        feed.handle(SOLANA, BEACON, body);
    }

    function testRefusesAShortMessageAndVersionZero() public {
        bytes memory body = Home.message(silver(), MINT);
        bytes memory short = new bytes(body.length - 1);
        for (uint256 i; i < short.length; ++i) {
            short[i] = body[i];
        }
        vm.expectRevert(Message.MalformedMessage.selector);
        feed.handle(SOLANA, BEACON, short);
        body[0] = 0;
        vm.expectRevert(Message.MalformedMessage.selector);
        feed.handle(SOLANA, BEACON, body);
    }

    function testRefusesAScheduleThatNoTokenCanHave() public {
        for (uint256 fault; fault < 7; ++fault) {
            Schedule memory s = silver();
            if (fault == 0) s.interval = 0;
            if (fault == 1) s.notice = 365 days + 1;
            if (fault == 2) s.epochBase = 1e9 + 1;
            if (fault == 3) s.epochBase = 1e8 - 1;
            if (fault == 4) s.epochStart = s.time + 1;
            if (fault == 5) (s.yearly, s.epochStart) = (true, s.time - 365 days);
            if (fault == 6) s.checkpoint = s.time;
            vm.expectRevert(Message.MalformedMessage.selector);
            deliver(s);
        }
    }

    function testReadsALaterVersionWithAUnitOfFullLength() public {
        Schedule memory s = silver();
        Home.announce(s, 5e6, 0);
        bytes memory body = bytes.concat(Home.message(s, MINT), "appended");
        body[0] = 0x02;
        for (uint256 i = 35; i < 49; ++i) {
            body[i] = "z";
        }
        feed.handle(SOLANA, BEACON, body);
        assertEq(abi.encode(feed.schedule()), abi.encode(s));
        assertEq(feed.unit(), "ozzzzzzzzzzzzzzz");
    }

    function testKeepsTheGreatestSequenceAndThenTheLatestTime() public {
        (Schedule memory older, Schedule memory newer) = (silver(), silver());
        (newer.sequence, newer.time) = (2, START + 10);
        deliver(older);
        deliver(newer);
        older.time = START + 20;
        deliver(older);
        (older.sequence, older.time) = (2, START + 9);
        deliver(older);
        assertEq(abi.encode(feed.schedule()), abi.encode(newer));

        newer.time = START + 11;
        vm.expectEmit();
        emit FrsFeed.ScheduleUpdated(2, START + 11, START + 8 days);
        deliver(newer);
        assertEq(feed.schedule().time, START + 11);
    }

    function testChainlinkGetsTheLowerBoundAndATimeThatStops() public {
        deliver(silver());
        assertEq(feed.decimals(), 9);
        assertEq(feed.description(), "FRS token / oz");
        vm.warp(START + 1 days);
        assertLatest(START + 1 days, 999_991_781, START + 1 days);
        vm.warp(START + 8 days);
        assertLatest(START + 8 days, 999_942_466 - 54_792, START + 7 days);

        (, int256 answer,, uint256 updatedAt,) = feed.getRoundData(START + 2 days);
        assertEq(answer, 999_983_562);
        assertEq(updatedAt, START + 2 days);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NoData.selector, START - 1));
        feed.getRoundData(START - 1);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NoData.selector, START + 8 days + 1));
        feed.getRoundData(START + 8 days + 1);
    }

    function testTheOlderInterfaceGivesTheSameRounds() public {
        deliver(silver());
        vm.warp(START + 8 days);
        assertEq(feed.getAnswer(START + 2 days), 999_983_562);
        assertEq(feed.getTimestamp(START + 2 days), START + 2 days);
        assertEq(feed.getTimestamp(START + 8 days), START + 7 days);

        // The last would be a good round, if it were cut to 80 bits.
        uint256[3] memory ids = [uint256(START - 1), START + 8 days + 1, 2 ** 80 + uint256(START)];
        for (uint256 i; i < ids.length; ++i) {
            bytes memory refusal = abi.encodeWithSelector(FrsFeed.NoData.selector, ids[i]);
            vm.expectRevert(refusal);
            feed.getAnswer(ids[i]);
            vm.expectRevert(refusal);
            feed.getTimestamp(ids[i]);
        }
    }

    function testBalancerGetsTheLowerBoundWithEighteenDecimals() public {
        deliver(silver());
        assertEq(feed.getRate(), 1e18);
        vm.warp(START + 1 days);
        assertEq(feed.getRate(), 0.999_991_781e18);
        vm.warp(START + 8 days);
        assertEq(feed.getRate(), 0.999_887_674e18);
    }

    function testAClockThatIsBehindGivesTheQOfTheMessage() public {
        Schedule memory s = silver();
        Home.announce(s, 5e6, 0);
        Home.advance(s, START + 7 days);
        deliver(s);
        assertBounds(s.time - 12, 999_942_466, 999_942_466);
        assertLatest(s.time, 999_942_466, s.time - 12);
        vm.expectRevert(abi.encodeWithSelector(FrsFeed.NoData.selector, s.time - 1));
        feed.boundsAt(s.time - 1);
    }

    function testBoundsAtReachesTheLastTime() public {
        deliver(silver());
        (uint256 lower, uint256 upper) = feed.boundsAt(type(uint64).max);
        assertEq(lower, 1e8);
        assertEq(upper, 999_942_466);
    }

    function assertLatest(uint256 time, int256 q, uint256 updated) private view {
        (uint80 id, int256 answer,, uint256 updatedAt, uint80 answeredIn) = feed.latestRoundData();
        assertEq(id, time);
        assertEq(answeredIn, time);
        assertEq(answer, q);
        assertEq(updatedAt, updated);
        assertEq(feed.latestRound(), time);
        assertEq(feed.latestAnswer(), q);
        assertEq(feed.latestTimestamp(), updated);
    }
}
