// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Message} from "../src/Message.sol";
import {Schedule} from "../src/Schedule.sol";
import {Proofs} from "./Proofs.sol";

contract MessageProofs is Proofs {
    /// The arguments make up every message of 126 bytes, and of 158.
    /// @custom:halmos --array-lengths appended={0,32}
    function check_decodingReadsEachFieldAndRefusesOnlyTheImpossible(
        Schedule memory s,
        bytes1 version,
        bytes1 yearly,
        bytes32 mint,
        bytes16 unit,
        bytes memory appended
    ) public view {
        s.yearly = yearly != 0;
        bytes memory body = abi.encodePacked(version, mint, unit, s.sequence, s.time, s.interval);
        body = abi.encodePacked(body, yearly, s.notice, s.rateCap, s.epochStart, s.epochBase);
        body = abi.encodePacked(body, s.epochRate, s.checkpoint, s.nextRate, appended);

        (bool decoded, bytes memory result) =
            address(this).staticcall(abi.encodeCall(this.decode, body));
        assert(decoded == (version != 0 && s.isPossible()));
        if (decoded) vm.assertEq(result, abi.encode(mint, unit, s));
    }

    function decode(bytes calldata body) external pure returns (bytes32, bytes16, Schedule memory) {
        return Message.decode(body);
    }
}
