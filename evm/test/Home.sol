// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Schedule} from "../src/Schedule.sol";

/// The home chain, by the rules in docs/reference/accounting.md. It calls none of the feed's code.
library Home {
    function q(Schedule memory s, uint256 time) internal pure returns (uint64) {
        uint256 elapsed = time - s.epochStart;
        elapsed -= elapsed % s.interval;
        uint256 loss = uint256(s.epochBase) * s.epochRate * elapsed / 365 days / 1e9;
        return loss + 1e8 > s.epochBase ? 1e8 : uint64(s.epochBase - loss);
    }

    function advance(Schedule memory s, uint256 time) internal pure {
        while (true) {
            uint64 anniversary = s.yearly ? s.epochStart + 365 days : type(uint64).max;
            bool changes = s.checkpoint != 0 && s.checkpoint <= anniversary;
            uint64 end = changes ? s.checkpoint : anniversary;
            if (end > time) break;
            (s.epochBase, s.epochStart) = (q(s, end), end);
            if (changes) (s.epochRate, s.checkpoint, s.nextRate) = (s.nextRate, 0, 0);
        }
        s.time = uint64(time);
    }

    /// Announces `rate`, with a checkpoint that is `extraDays` later than it need be.
    function announce(Schedule memory s, uint256 rate, uint256 extraDays) internal pure {
        uint256 checkpoint = s.time + s.notice;
        if (checkpoint % 1 days != 0) checkpoint += 1 days - checkpoint % 1 days;
        (s.checkpoint, s.nextRate) = (uint64(checkpoint + extraDays * 1 days), uint64(rate));
        ++s.sequence;
    }

    function cancel(Schedule memory s) internal pure {
        (s.checkpoint, s.nextRate) = (0, 0);
        ++s.sequence;
    }

    function message(Schedule memory s, bytes32 mint) internal pure returns (bytes memory) {
        return bytes.concat(
            abi.encodePacked(uint8(1), mint, bytes16("oz"), s.sequence, s.time),
            abi.encodePacked(s.interval, s.yearly, s.notice, s.rateCap),
            abi.encodePacked(s.epochStart, s.epochBase, s.epochRate, s.checkpoint, s.nextRate)
        );
    }
}
