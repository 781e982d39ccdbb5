// SPDX-License-Identifier: Apache-2.0
pragma solidity ^0.8.24;

import {Message} from "./Message.sol";
import {Schedule} from "./Schedule.sol";

/// `q`, the asset behind one FRS token, away from the token's home chain. It is exact while the
/// newest schedule is firm, and lies between two bounds afterwards. It has no owner and no upgrade.
/// It is a Hyperlane recipient, a Chainlink feed by both of its interfaces, and a Balancer rate provider.
contract FrsFeed {
    /// Hyperlane's mailbox on this chain.
    address public immutable mailbox;
    /// What verifies messages. Zero is the mailbox's default, which the mailbox's owner can change.
    address public immutable interchainSecurityModule;
    uint32 public immutable homeDomain;
    /// The beacon's program id.
    bytes32 public immutable beacon;
    bytes32 public immutable mint;

    Schedule private newest;
    bytes16 private paddedUnit;

    event ScheduleUpdated(uint64 sequence, uint64 time, uint256 firmUntil);

    error NotAContract(address account);
    error NotTheMailbox(address caller);
    error NotTheBeacon(uint32 origin, bytes32 sender);
    error NotTheMint(bytes32 mint);
    /// No message has arrived yet.
    error NoSchedule();
    /// The feed keeps no history, and has no round for a time that is still to come.
    error NoData(uint256 time);

    constructor(address mailbox_, address module, uint32 domain, bytes32 beacon_, bytes32 mint_) {
        if (mailbox_.code.length == 0) revert NotAContract(mailbox_);
        if (module != address(0) && module.code.length == 0) revert NotAContract(module);
        mailbox = mailbox_;
        interchainSecurityModule = module;
        homeDomain = domain;
        beacon = beacon_;
        mint = mint_;
    }

    /// Takes a message from the mailbox. One that is out of date succeeds and changes nothing, so
    /// that relayers do not keep trying it.
    function handle(uint32 origin, bytes32 sender, bytes calldata body) external {
        if (msg.sender != mailbox) revert NotTheMailbox(msg.sender);
        if (origin != homeDomain || sender != beacon) revert NotTheBeacon(origin, sender);
        (bytes32 itsMint, bytes16 itsUnit, Schedule memory s) = Message.decode(body);
        if (itsMint != mint) revert NotTheMint(itsMint);

        if (s.sequence == newest.sequence ? s.time > newest.time : s.sequence > newest.sequence) {
            newest = s;
            paddedUnit = itsUnit;
            emit ScheduleUpdated(s.sequence, s.time, s.firmUntil());
        }
    }

    /// The newest schedule: all zero before the first.
    function schedule() external view returns (Schedule memory) {
        return newest;
    }

    /// The last second for which `q` is known exactly: zero before the first schedule.
    function firmUntil() external view returns (uint256) {
        return newest.firmUntil();
    }

    /// The least and the most that `q` can be now, with 9 decimals.
    function bounds() external view returns (uint256 lower, uint256 upper) {
        Schedule memory s = load();
        return s.bounds(present(s));
    }

    /// The same at `time`, which must not be before the newest schedule's.
    function boundsAt(uint64 time) external view returns (uint256 lower, uint256 upper) {
        Schedule memory s = load();
        if (time < s.time) revert NoData(time);
        return s.bounds(time);
    }

    /// The unit of the asset, such as `oz` or `g`: empty before the first schedule.
    function unit() public view returns (string memory) {
        bytes16 padded = paddedUnit;
        bytes memory text;
        for (uint256 i; i < padded.length && padded[i] != 0; ++i) {
            text = bytes.concat(text, padded[i]);
        }
        return string(text);
    }

    function decimals() external pure returns (uint8) {
        return 9;
    }

    function description() external view returns (string memory) {
        return string.concat("FRS token / ", unit());
    }

    function version() external pure returns (uint256) {
        return 1;
    }

    /// The answer is the lower bound. `updatedAt` follows the clock, and stops where the firm
    /// period ends. Each second is a round, whose id is its time.
    function latestRoundData() public view returns (uint80, int256, uint256, uint256, uint80) {
        Schedule memory s = load();
        return round(s, present(s));
    }

    /// A round from the newest schedule's time until now.
    function getRoundData(uint80 id)
        external
        view
        returns (uint80, int256, uint256, uint256, uint80)
    {
        return past(id);
    }

    /// Chainlink's older interface gives the same rounds, one field at a time.
    function latestAnswer() external view returns (int256 answer) {
        (, answer,,,) = latestRoundData();
    }

    function latestTimestamp() external view returns (uint256 updatedAt) {
        (,,, updatedAt,) = latestRoundData();
    }

    function latestRound() external view returns (uint256) {
        return present(load());
    }

    function getAnswer(uint256 id) external view returns (int256 answer) {
        (, answer,,,) = past(id);
    }

    function getTimestamp(uint256 id) external view returns (uint256 updatedAt) {
        (,,, updatedAt,) = past(id);
    }

    /// The lower bound, with 18 decimals. It answers after the firm period too, since a pool whose
    /// rate reverts cannot trade.
    function getRate() external view returns (uint256) {
        Schedule memory s = load();
        (uint256 lower,) = s.bounds(present(s));
        return lower * 1e9;
    }

    function past(uint256 id) private view returns (uint80, int256, uint256, uint256, uint80) {
        Schedule memory s = load();
        if (id < s.time || id > present(s)) revert NoData(id);
        return round(s, uint80(id));
    }

    function round(Schedule memory s, uint80 id)
        private
        view
        returns (uint80, int256, uint256, uint256, uint80)
    {
        (uint256 lower,) = s.bounds(id);
        // Never ahead of this chain's clock, from which callers subtract it.
        uint256 updatedAt = min(min(id, block.timestamp), s.firmUntil());
        return (id, int256(lower), updatedAt, updatedAt, id);
    }

    function load() private view returns (Schedule memory s) {
        s = newest;
        if (s.interval == 0) revert NoSchedule();
    }

    /// This chain's clock can be behind the home chain's, which has reached `s.time` at least.
    function present(Schedule memory s) private view returns (uint80) {
        return block.timestamp > s.time ? uint80(block.timestamp) : s.time;
    }

    function min(uint256 a, uint256 b) private pure returns (uint256) {
        return a < b ? a : b;
    }
}
