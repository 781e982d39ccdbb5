// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Schedule} from "../src/Schedule.sol";
import {Proofs} from "./Proofs.sol";

contract ScheduleProofs is Proofs {
    uint256 private constant ONE = 1e9;
    uint256 private constant FLOOR = 1e8;
    uint256 private constant YEAR = 365 days;

    function check_firmUntilIsTheFirstPossibleCheckpoint(Schedule memory s, uint64 day)
        public
        neverReverts
    {
        unchecked {
            uint256 end = firstCheckpoint(s, uint256(day) * 1 days);
            assert(s.firmUntil() == end);
        }
    }

    function check_possibleSchedulesMeetThePremisesOfTheBounds(Schedule memory s, uint80 midnight)
        public
        pure
    {
        vm.assume(s.isPossible());
        // This changes nothing, but Halmos then divides by a number instead of asking the solver.
        uint32[3] memory intervals = [uint32(1 days), 1 hours, 1];
        for (uint256 i; i < intervals.length; ++i) {
            if (s.interval == intervals[i]) s.interval = intervals[i];
        }
        assert(meetsPremises(s, firstCheckpoint(s, midnight)));
    }

    function check_boundsWithoutRollover(Schedule memory s, uint64 end, uint80 time)
        public
        neverReverts
    {
        s.yearly = false;
        checkBounds(s, end, time, 0);
    }

    function check_boundsBeforeARollover(Schedule memory s, uint64 end, uint80 time)
        public
        neverReverts
    {
        s.yearly = true;
        checkBounds(s, end, time, 0);
    }

    /// For one base and rate. With any, the solver stalls on the chain of subtractions.
    function check_boundsAfterOneRollover(Schedule memory s, uint64 end, uint80 time)
        public
        neverReverts
    {
        (s.yearly, s.epochBase, s.epochRate) = (true, 1e9, 3e6);
        checkBounds(s, end, time, 1);
    }

    /// Likewise, and only where the firm period ends. The premises leave no room for a third.
    function check_boundsAfterTwoRollovers(Schedule memory s, uint64 end) public neverReverts {
        (s.yearly, s.epochBase, s.epochRate) = (true, 1e9, 3e6);
        checkBounds(s, end, end, 2);
    }

    /// For any base and rate, on a daily token's first anniversary.
    function check_boundsAtARollover(Schedule memory s) public neverReverts {
        (s.yearly, s.interval, s.epochStart) = (true, 1 days, 0);
        checkBounds(s, 365 days, 365 days, 1);
    }

    /// Both bounds are made of steps of `less`, so FLOOR <= lower <= upper <= epochBase.
    function check_boundsAreInOrderAndAboveTheFloor(uint256 from, uint256 loss) public pure {
        vm.assume(from >= FLOOR);
        uint256 to = less(from, loss);
        assert(FLOOR <= to && to <= from);
    }

    /// While the schedule is firm, the lower bound is a fall of no seconds from the upper.
    function check_firmMeansExact(Schedule memory s, uint64 end, uint256 base, uint256 upper)
        public
        pure
    {
        vm.assume(meetsPremises(s, end) && upper >= FLOOR);
        assert(steepestFall(s, base, upper, 0) == upper);
    }

    /// The bounds at `time`, of a schedule that is firm until `end`, equal the formulas below.
    function checkBounds(Schedule memory s, uint64 end, uint80 time, uint256 rollovers)
        private
        pure
    {
        // `bounds` reads these three only through `firmUntil`, which now gives `end` on one path.
        // Left open, they make too many paths for Halmos.
        vm.assume(end != 0);
        (s.time, s.notice, s.checkpoint) = (0, type(uint64).max, end);
        vm.assume(meetsPremises(s, end));
        vm.assume(time >= s.epochStart);

        unchecked {
            uint256 known = time < end ? time : end;
            uint256 start = s.epochStart + rollovers * YEAR;
            if (s.yearly) vm.assume(start <= known && known < start + YEAR);

            (uint256 lower, uint256 upper) = s.bounds(time);
            uint256 base = s.epochBase;
            for (uint256 i; i < rollovers; ++i) {
                base = less(base, base * s.epochRate / ONE);
            }
            assert(upper == q(s, base, known - start));
            assert(lower == steepestFall(s, base, upper, time - known));
        }
    }

    /// The formula of docs/reference/accounting.md, `age` seconds into an epoch.
    function q(Schedule memory s, uint256 base, uint256 age) private pure returns (uint256) {
        unchecked {
            return less(base, base * s.epochRate * (age / s.interval) / divisor(s));
        }
    }

    /// Where `from` gets in `span` seconds at this epoch's slope or the cap's, rounded down.
    function steepestFall(Schedule memory s, uint256 base, uint256 from, uint256 span)
        private
        pure
        returns (uint256)
    {
        unchecked {
            (uint256 own, uint256 capped) = (base * s.epochRate, from * s.rateCap);
            uint256 fall = (own < capped ? capped : own) * (span / s.interval);
            return less(from, (fall + divisor(s) - 1) / divisor(s));
        }
    }

    /// max(FLOOR, from - loss)
    function less(uint256 from, uint256 loss) private pure returns (uint256) {
        unchecked {
            return loss >= from - FLOOR ? FLOOR : from - loss;
        }
    }

    function divisor(Schedule memory s) private pure returns (uint256) {
        unchecked {
            return YEAR / s.interval * ONE;
        }
    }

    function meetsPremises(Schedule memory s, uint256 end) private pure returns (bool) {
        return s.interval != 0 && divisor(s) != 0 && FLOOR <= s.epochBase && s.epochBase <= ONE
            && s.epochStart <= end && (!s.yearly || end < s.epochStart + 3 * YEAR);
    }

    /// The pending checkpoint, or `midnight` if that is sooner. Any `midnight` but the first that a
    /// notice given at `s.time` allows is left out.
    function firstCheckpoint(Schedule memory s, uint256 midnight) private pure returns (uint256) {
        unchecked {
            uint256 noticeEnds = uint256(s.time) + s.notice;
            vm.assume(noticeEnds <= midnight && midnight < noticeEnds + 1 days);
            return s.checkpoint == 0 || midnight <= s.checkpoint ? midnight : s.checkpoint;
        }
    }
}
