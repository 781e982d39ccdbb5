// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";

import {Deploy} from "../script/Deploy.s.sol";

contract DeployTest is Test {
    Deploy private script = new Deploy();

    function testReadsSolanaAddresses() public view {
        assertEq(script.solanaAddress("11111111111111111111111111111112"), bytes32(uint256(1)));
        assertEq(script.solanaAddress("JEKNVnkbo3jma5nREBBJCDoXFVeKkD56V3xKrvRmWxFG"), ~bytes32(0));
    }

    function testRefusesAMailboxAndAVerifierThatAreSwapped() public {
        (address mailbox, address module) = (address(100), address(101));
        vm.mockCall(mailbox, abi.encodeWithSignature("defaultIsm()"), abi.encode(module));
        vm.mockCall(module, abi.encodeWithSignature("moduleType()"), abi.encode(5));
        script.checkContracts(mailbox, module);
        script.checkContracts(mailbox, address(0));
        vm.expectRevert(abi.encodeWithSelector(Deploy.NotAMailbox.selector, module));
        script.checkContracts(module, mailbox);
        vm.expectRevert(abi.encodeWithSelector(Deploy.NotAVerifier.selector, mailbox));
        script.checkContracts(mailbox, mailbox);
    }

    function testRefusesWhatIsNotOne() public {
        string[5] memory texts = [
            "",
            "JEKNVnkbo3jma5nREBBJCDoXFVeKkD56V3xKrvRmWx",
            "JEKNVnkbo3jma5nREBBJCDoXFVeKkD56V3xKrvRmWxFH",
            "1JEKNVnkbo3jma5nREBBJCDoXFVeKkD56V3xKrvRmWxFG",
            "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266"
        ];
        for (uint256 i; i < texts.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(Deploy.NotASolanaAddress.selector, texts[i]));
            script.solanaAddress(texts[i]);
        }
    }
}
