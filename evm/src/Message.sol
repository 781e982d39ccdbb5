// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Schedule} from "./Schedule.sol";

/// What the beacon sends: packed and big-endian. A later version may only append bytes.
library Message {
    uint256 private constant LENGTH = 126;

    error MalformedMessage();

    function decode(bytes calldata body)
        internal
        pure
        returns (bytes32 mint, bytes16 unit, Schedule memory s)
    {
        if (body.length < LENGTH || body[0] == 0) revert MalformedMessage();
        mint = bytes32(body[1:33]);
        unit = bytes16(body[33:49]);
        s.sequence = uint64(bytes8(body[49:57]));
        s.time = uint64(bytes8(body[57:65]));
        s.interval = uint32(bytes4(body[65:69]));
        s.yearly = body[69] != 0;
        s.notice = uint64(bytes8(body[70:78]));
        s.rateCap = uint64(bytes8(body[78:86]));
        s.epochStart = uint64(bytes8(body[86:94]));
        s.epochBase = uint64(bytes8(body[94:102]));
        s.epochRate = uint64(bytes8(body[102:110]));
        s.checkpoint = uint64(bytes8(body[110:118]));
        s.nextRate = uint64(bytes8(body[118:126]));
        if (!s.isPossible()) revert MalformedMessage();
    }
}
