// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Script} from "forge-std/Script.sol";

import {FrsFeed} from "../src/FrsFeed.sol";

/// Deploys a feed for `MINT`, on `MAILBOX`, verified by `ISM`. `BEACON` is the beacon's program id.
/// `HOME_DOMAIN` is that of Solana's mainnet unless it is set.
contract Deploy is Script {
    uint256 private constant SOLANA = 1_399_811_149;
    bytes private constant BASE58 = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

    error NotASolanaAddress(string text);
    error NotADomain(uint256 domain);
    error NotAMailbox(address account);
    error NotAVerifier(address account);

    function run() external returns (FrsFeed feed) {
        (address mailbox, address module) = (vm.envAddress("MAILBOX"), vm.envAddress("ISM"));
        bytes32 beacon = solanaAddress(vm.envString("BEACON"));
        bytes32 mint = solanaAddress(vm.envString("MINT"));
        // `envOr` would take a mistyped number for one that is not set.
        uint256 domain = vm.envExists("HOME_DOMAIN") ? vm.envUint("HOME_DOMAIN") : SOLANA;
        if (domain > type(uint32).max) revert NotADomain(domain);
        checkContracts(mailbox, module);

        vm.broadcast();
        feed = new FrsFeed(mailbox, module, uint32(domain), beacon, mint);
    }

    /// The feed itself takes any two contracts, even in the wrong order, and cannot be mended.
    function checkContracts(address mailbox, address module) public view {
        if (!answers(mailbox, "defaultIsm()")) revert NotAMailbox(mailbox);
        if (module != address(0) && !answers(module, "moduleType()")) revert NotAVerifier(module);
    }

    /// Reads base58 of exactly 32 bytes, in which each leading `1` is a zero byte.
    function solanaAddress(string memory text) public pure returns (bytes32) {
        (uint256 value, uint256 length) = (0, 0);
        for (uint256 i; i < bytes(text).length; ++i) {
            uint256 digit;
            while (digit < 58 && BASE58[digit] != bytes(text)[i]) ++digit;
            if (digit == 58 || value > (type(uint256).max - digit) / 58) {
                revert NotASolanaAddress(text);
            }
            value = value * 58 + digit;
            if (value == 0) ++length;
        }
        for (uint256 rest = value; rest != 0; rest >>= 8) {
            ++length;
        }
        if (length != 32) revert NotASolanaAddress(text);
        return bytes32(value);
    }

    function answers(address account, string memory call) private view returns (bool) {
        (bool succeeded, bytes memory answer) = account.staticcall(abi.encodeWithSignature(call));
        return succeeded && answer.length == 32;
    }
}
