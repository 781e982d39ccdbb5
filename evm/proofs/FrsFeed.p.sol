// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {FrsFeed} from "../src/FrsFeed.sol";
import {Schedule} from "../src/Schedule.sol";
import {Home} from "../test/Home.sol";
import {Proofs} from "./Proofs.sol";

/// These run the feed's own bytecode. Its mailbox is this contract.
contract FeedProofs is Proofs {
    uint32 private constant HOME = 1;
    bytes32 private constant BEACON = "beacon";
    bytes32 private constant MINT = "mint";

    FrsFeed private feed;

    function setUp() public {
        feed = new FrsFeed(address(this), address(0), HOME, BEACON, MINT);
    }

    /// @custom:halmos --array-lengths body={0,125,126}
    function check_strangersAndShortMessagesAreRefused(
        bytes32[4] memory stored,
        address caller,
        uint32 origin,
        bytes32 sender,
        bytes calldata body
    ) public {
        vm.assume(
            caller != address(this) || origin != HOME || sender != BEACON || body.length < 126
                || bytes32(body[1:33]) != MINT
        );
        store(stored);
        vm.prank(caller);
        assert(!accepts(origin, sender, body));
    }

    /// Of daily tokens with rollover. The others make too many paths, and differ only in decoding.
    /// An overflow in `firmUntil` is left out here, since another proof shows that it has none.
    /// @custom:halmos --panic-error-codes 0x01
    function check_exactlyTheNewerMessagesAreKept(bytes32[4] memory stored, Schedule memory s)
        public
    {
        (s.interval, s.yearly) = (1 days, true);
        vm.assume(s.isPossible());
        s.firmUntil();
        store(stored);
        Schedule memory old = feed.schedule();

        assert(accepts(HOME, BEACON, Home.message(s, MINT)));
        if (rank(s) > rank(old)) {
            vm.assertEq(abi.encode(feed.schedule()), abi.encode(s));
            assert(bytes16(load(3) << 128) == "oz");
        } else {
            vm.assertEq(abi.encode(load(0), load(1), load(2), load(3)), abi.encode(stored));
        }
    }

    /// Of one schedule, at any time on this chain's clock.
    function check_lendersGetTheLowerBoundAndNoFutureTime(uint64 clock) public neverReverts {
        uint64 sent = 20_000 days;
        Schedule memory s = Schedule(1, sent, 1 days, false, 7 days, 2e7, sent, 1e9, 3e6, 0, 0);
        assert(accepts(HOME, BEACON, Home.message(s, MINT)));
        vm.warp(clock);

        (uint256 lower,) = s.bounds(clock < sent ? sent : clock);
        (, int256 answer,, uint256 updatedAt,) = feed.latestRoundData();
        assert(answer == int256(lower));
        assert(updatedAt == (clock < s.firmUntil() ? clock : s.firmUntil()));
        assert(feed.getRate() == lower * 1e9);
    }

    function accepts(uint32 origin, bytes32 sender, bytes memory body) private returns (bool) {
        try feed.handle(origin, sender, body) {
            return true;
        } catch {
            return false;
        }
    }

    /// Fills the feed's storage: three slots of schedule, and one for the unit.
    function store(bytes32[4] memory slots) private {
        for (uint256 i; i < slots.length; ++i) {
            vm.store(address(feed), bytes32(i), slots[i]);
        }
    }

    function load(uint256 slot) private view returns (bytes32) {
        return vm.load(address(feed), bytes32(slot));
    }

    function rank(Schedule memory s) private pure returns (uint256) {
        return uint256(s.sequence) << 64 | s.time;
    }
}
