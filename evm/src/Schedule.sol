// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

/// A token's schedule as it stood on its home chain at `time`. `q` and rates have 9 decimals.
struct Schedule {
    /// The number of the token's last event.
    uint64 sequence;
    uint64 time;
    /// Seconds between two steps of `q`.
    uint32 interval;
    /// Whether a new epoch starts every 365 days.
    bool yearly;
    /// Seconds for which a change is public before its checkpoint.
    uint64 notice;
    uint64 rateCap;
    uint64 epochStart;
    uint64 epochBase;
    uint64 epochRate;
    /// When a pending change starts, or 0.
    uint64 checkpoint;
    uint64 nextRate;
}

using Schedules for Schedule global;

/// What a schedule says about `q`, whatever the admin has done since.
library Schedules {
    uint256 private constant ONE = 1e9;
    uint256 private constant FLOOR = ONE / 10;
    uint256 private constant YEAR = 365 days;

    /// Whether a token could have this schedule, as far as `bounds` relies on it.
    function isPossible(Schedule memory s) internal pure returns (bool) {
        return (s.interval == 1 days || s.interval == 1 hours || s.interval == 1)
            && s.notice <= YEAR && FLOOR <= s.epochBase && s.epochBase <= ONE
            && s.epochStart <= s.time && (!s.yearly || s.time - s.epochStart < YEAR)
            && (s.checkpoint == 0 || s.checkpoint > s.time);
    }

    /// The last second at which no choice of the admin's can have moved `q`: a pending checkpoint,
    /// since its change can be cancelled, or else the first that a new announcement could have.
    function firmUntil(Schedule memory s) internal pure returns (uint256) {
        uint256 earliest = divideUp(uint256(s.time) + s.notice, 1 days) * 1 days;
        return s.checkpoint != 0 && s.checkpoint < earliest ? s.checkpoint : earliest;
    }

    /// The least and the most that `q` can be at `time`, which is not before `s.time`.
    function bounds(Schedule memory s, uint80 time)
        internal
        pure
        returns (uint256 lower, uint256 upper)
    {
        // Every field has at most 64 bits and `time` 80, so no product here overflows.
        unchecked {
            uint256 firm = s.firmUntil();
            uint256 known = time < firm ? time : firm;
            (uint256 start, uint256 base) = (s.epochStart, s.epochBase);

            // At most twice: the epoch is under a year old, and the notice is at most a year.
            for (; s.yearly && start + YEAR <= known; start += YEAR) {
                base = deduct(base, base * s.epochRate / ONE);
            }
            uint256 stepsInYear = YEAR / s.interval;
            uint256 slope = base * s.epochRate;
            upper = deduct(base, slope * ((known - start) / s.interval) / (stepsInYear * ONE));

            // No later epoch is steeper than `upper` at the cap, but this one can be, if it has aged.
            // The loss is rounded up, since this epoch carries a fraction over from before `known`.
            if (slope < upper * s.rateCap) slope = upper * s.rateCap;
            lower =
                deduct(upper, divideUp(slope * ((time - known) / s.interval), stepsInYear * ONE));
        }
    }

    function deduct(uint256 q, uint256 loss) private pure returns (uint256) {
        return loss < q - FLOOR ? q - loss : FLOOR;
    }

    function divideUp(uint256 dividend, uint256 divisor) private pure returns (uint256) {
        return (dividend + divisor - 1) / divisor;
    }
}
