// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Schedule} from "../src/Schedule.sol";
import {Fixture} from "./Fixture.sol";
import {Home} from "./Home.sol";

/// Holds the feed, and the model that the fuzzer uses, to what the math crate gives.
contract VectorsTest is Fixture {
    /// In the order of their names, as forge decodes them.
    struct Vector {
        string base;
        string checkpoint;
        string effectiveRate;
        string epochBase;
        string epochRate;
        string epochStart;
        string interval;
        string nextRate;
        string q;
        string rate;
        string start;
        string time;
        string yearly;
    }

    mapping(uint32 interval => mapping(bool yearly => bool)) private seen;

    function testEveryVectorIsExact() public {
        bytes memory parsed = vm.parseJson(vm.readFile("../tests/vectors.json"), ".schedules");
        Vector[] memory vectors = abi.decode(parsed, (Vector[]));
        for (uint256 i; i < vectors.length; ++i) {
            setUp();
            check(vectors[i]);
        }
        uint32[3] memory intervals = [uint32(1 days), 1 hours, 1];
        for (uint256 i; i < intervals.length; ++i) {
            assertTrue(seen[intervals[i]][false] && seen[intervals[i]][true]);
        }
    }

    function check(Vector memory v) private {
        Schedule memory s = silver();
        (s.interval, s.yearly) = (uint32(number(v.interval)), number(v.yearly) == 1);
        (s.epochStart, s.epochBase) = (number(v.start), number(v.base));
        (s.epochRate, s.notice, s.rateCap) = (number(v.rate), 365 days, 3e8);
        (s.checkpoint, s.nextRate) = (number(v.checkpoint), number(v.nextRate));
        seen[s.interval][s.yearly] = true;

        // The oldest message that is still firm at `time`, so that the feed rolls over by itself.
        (uint64 time, uint64 q) = (number(v.time), number(v.q));
        uint64 sent = time - s.notice > s.epochStart ? time - s.notice : s.epochStart;
        if (sent < s.checkpoint && s.checkpoint < time) sent = s.checkpoint;
        Home.advance(s, sent);
        deliver(s);
        assertBounds(time, q, q);

        Home.advance(s, time);
        assertEq(s.epochStart, number(v.epochStart));
        assertEq(s.epochBase, number(v.epochBase));
        assertEq(s.epochRate, number(v.epochRate));
        assertEq(Home.q(s, time), q);
        deliver(s);
        assertBounds(time, q, q);
    }

    function number(string memory text) private pure returns (uint64) {
        return uint64(vm.parseUint(text));
    }
}
