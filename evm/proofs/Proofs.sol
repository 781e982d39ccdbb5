// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {CommonBase} from "forge-std/Base.sol";

/// Halmos proves that a `check_` function cannot panic, for any arguments that it assumes.
abstract contract Proofs is CommonBase {
    /// Halmos passes over a path that reverts without a panic. This makes it a failure.
    modifier neverReverts() {
        if (msg.sender == address(this)) {
            _;
        } else {
            // solhint-disable-next-line avoid-low-level-calls
            (bool returned,) = address(this).call(msg.data);
            assert(returned);
        }
    }
}
