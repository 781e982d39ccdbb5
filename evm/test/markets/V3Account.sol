// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {IERC20} from "forge-std/interfaces/IERC20.sol";

import {
    IUniswapV3Pool
} from "../../node_modules/@uniswap/v3-core/contracts/interfaces/IUniswapV3Pool.sol";

/// A Uniswap v3 pool collects what it is owed by calling back, so only a contract can deal with
/// one. This one pays from its owner's allowance.
contract V3Account {
    IUniswapV3Pool private immutable pool;
    address private immutable owner = msg.sender;

    constructor(IUniswapV3Pool pool_) {
        pool = pool_;
    }

    function provide(int24 lowerTick, int24 upperTick, uint128 liquidity) external {
        pool.mint(owner, lowerTick, upperTick, liquidity, "");
    }

    /// Sells as much as the pool takes before its price reaches `limit`.
    function sell(bool token0, uint160 limit) external {
        pool.swap(owner, token0, type(int128).max, limit, "");
    }

    function uniswapV3MintCallback(uint256 owed0, uint256 owed1, bytes calldata) external {
        pay(int256(owed0), int256(owed1));
    }

    function uniswapV3SwapCallback(int256 owed0, int256 owed1, bytes calldata) external {
        pay(owed0, owed1);
    }

    function pay(int256 owed0, int256 owed1) private {
        if (owed0 > 0) IERC20(pool.token0()).transferFrom(owner, address(pool), uint256(owed0));
        if (owed1 > 0) IERC20(pool.token1()).transferFrom(owner, address(pool), uint256(owed1));
    }
}
