"""The formulas of `frs-math`, on integers of unlimited size.

It is plain Python. The proofs run it on symbols, and the vectors on numbers. A method is named as
its entry point in `harness/`. One that changes something returns its result and the new state.
"""

from enum import IntEnum
from typing import NamedTuple

from engine.symbolic import Int

ONE = 10**9
U64_MAX = 2**64 - 1
VAULT_MAX = U64_MAX // 10
HOUR = 3_600
DAY = 24 * HOUR
YEAR = 365 * DAY
MAX_TIME = 253_402_300_799
SLOTS = 25

Error = IntEnum(
    "Error",
    "ZeroAmount VaultFull ExceedsSupply ExceedsSurplus RateAboveCap RateCapTooHigh "
    "NoticeOutOfRange NoticeTooShort NotMidnight NoRateChange TimeOutOfRange IssueCapExceeded "
    "UnknownRemovals BrokenInvariant Overflow",
)


class Interval(IntEnum):
    Day = 0
    Hour = 1
    Second = 2

    @property
    def seconds(self) -> int:
        return (DAY, HOUR, 1)[self]


class Books(NamedTuple):
    q: Int
    reserve: Int
    surplus: Int
    supply: Int
    owed: Int


class Settlement(NamedTuple):
    burned: Int
    freed: Int
    carry: Int
    minted: Int


class Epoch(NamedTuple):
    start: Int
    base: Int
    rate: Int


class Change(NamedTuple):
    checkpoint: Int
    rate: Int


class Schedule(NamedTuple):
    interval: Interval
    yearly: bool
    now: Int
    epoch: Epoch
    change: Change | None


class Policy(NamedTuple):
    notice: Int
    rate_cap: Int


class Count(NamedTuple):
    amount: Int
    counted_at: Int
    cleared: Int


class Window(NamedTuple):
    hour: Int
    issued: tuple[Int, ...]


class Vault(NamedTuple):
    balance: Int
    owed: Int


class Price(NamedTuple):
    price: Int
    decimals: Int


class Deal(NamedTuple):
    tokens: Int
    asset: Int
    cash: Int


class Refused(Exception):
    def __init__(self, error: Error) -> None:
        self.error = error


def ensure(condition: bool, error: Error) -> None:
    if not condition:
        raise Refused(error)


def sized(value: Int, bits: int = 64) -> Int:
    ensure(value < 2**bits, Error.Overflow)
    return value


def less(a: Int, b: Int, error: Error = Error.BrokenInvariant) -> Int:
    ensure(a >= b, error)
    return a - b


def down(dividend: Int, divisor: Int) -> Int:
    ensure(divisor > 0, Error.Overflow)
    return sized(dividend // divisor)


def up(dividend: Int, divisor: Int) -> Int:
    whole = down(dividend, divisor)
    return whole if whole * divisor == dividend else sized(whole + 1)


class Model:
    q_floor = ONE // 10
    rate_max = ONE * 3 // 10

    # Conversions

    def asset_down(self, q: Int, tokens: Int) -> Int:
        return down(tokens * sized(q, 32), ONE)

    def asset_up(self, q: Int, tokens: Int) -> Int:
        return up(tokens * sized(q, 32), ONE)

    def tokens_down(self, q: Int, asset: Int) -> Int:
        return down(asset * ONE, sized(q, 32))

    def tokens_up(self, q: Int, asset: Int) -> Int:
        return up(asset * ONE, sized(q, 32))

    # The ledger

    def adopt(self, supply: Int) -> Books:
        ensure(supply <= VAULT_MAX, Error.VaultFull)
        return Books(ONE, supply, 0, supply, 0)

    def outstanding(self, it: Books) -> Int:
        return sized(it.supply + it.owed)

    def in_vault(self, it: Books) -> Int:
        return sized(it.reserve + it.surplus)

    def claims(self, before: Books, reserve: Int, q: Int) -> Int:
        """S after settling."""
        return self.tokens_down(q, reserve)

    def settle(self, it: Books, supply: Int, q: Int, can_mint: bool) -> tuple[Settlement, Books]:
        ensure(q <= it.q, Error.BrokenInvariant)
        burned = less(it.supply, supply)
        left = sized(supply + it.owed)
        freed = it.reserve if left == 0 else self.asset_down(it.q, burned)
        reserve = less(it.reserve, freed)
        carry = less(self.claims(it, reserve, q), left)
        minted = it.owed + carry if can_mint else 0
        after = Books(
            q, reserve, sized(it.surplus + freed), supply + minted, it.owed + carry - minted
        )
        return Settlement(burned, freed, carry, minted), after

    def issue(self, it: Books, asset: Int) -> tuple[Int, Books]:
        ensure(asset <= less(VAULT_MAX, self.in_vault(it)), Error.VaultFull)
        tokens = self.tokens_down(it.q, asset)
        ensure(tokens > 0, Error.ZeroAmount)
        return tokens, it._replace(reserve=it.reserve + asset, supply=sized(it.supply + tokens))

    def redeem_asset(self, it: Books, asset: Int) -> tuple[Int, Books]:
        ensure(asset <= it.reserve, Error.ExceedsSupply)
        tokens = self.tokens_up(it.q, asset)
        return tokens, self.remove(it, asset, tokens)

    def redeem_tokens(self, it: Books, tokens: Int) -> tuple[Int, Books]:
        asset = self.asset_down(it.q, tokens)
        return asset, self.remove(it, asset, tokens)

    def remove(self, it: Books, asset: Int, tokens: Int) -> Books:
        ensure(asset > 0, Error.ZeroAmount)
        supply = less(it.supply, tokens, Error.ExceedsSupply)
        return it._replace(supply=supply, reserve=less(it.reserve, asset))

    def release(self, it: Books, asset: Int) -> tuple[tuple[()], Books]:
        ensure(asset > 0, Error.ZeroAmount)
        return (), it._replace(surplus=less(it.surplus, asset, Error.ExceedsSurplus))

    def check_books(self, it: Books, supply: Int) -> tuple[()]:
        ensure(it.supply == supply, Error.BrokenInvariant)
        less(it.reserve * ONE, self.outstanding(it) * sized(it.q, 32))
        return ()

    # The schedule

    def accrued(self, it: Epoch, interval: Interval, time: Int) -> Int:
        """base × rate × n"""
        return sized(it.rate * sized(it.base, 32)) * (max(time - it.start, 0) // interval.seconds)

    def epoch_q(self, it: Epoch, interval: Interval, time: Int) -> Int:
        deducted = down(self.accrued(it, interval, time), YEAR // interval.seconds * ONE)
        return max(it.base - deducted, self.q_floor)

    def q(self, it: Schedule) -> Int:
        return self.epoch_q(it.epoch, it.interval, it.now)

    def new_schedule(self, interval: Interval, yearly: bool, rate: Int, now: Int) -> Schedule:
        ensure(now <= MAX_TIME, Error.TimeOutOfRange)
        return Schedule(interval, yearly, now, Epoch(now - now % interval.seconds, ONE, rate), None)

    def next_epoch(self, it: Schedule) -> Change | None:
        if not it.yearly:
            return it.change
        birthday = Change(min(it.epoch.start + YEAR, U64_MAX), it.epoch.rate)
        return it.change if it.change and it.change.checkpoint <= birthday.checkpoint else birthday

    def clock(self, it: Schedule, time: Int) -> Int:
        return max(it.now, time)

    def ending(self, it: Schedule, time: Int) -> Change | None:
        """How the next epoch starts, if it does so by `time`."""
        end = self.next_epoch(it)
        return end if end and end.checkpoint <= self.clock(it, time) else None

    def turn(self, it: Schedule, time: Int) -> Schedule:
        """One step towards `time`: all the way, or to the next epoch's start if that is sooner."""
        if not (end := self.ending(it, time)):
            return it._replace(now=self.clock(it, time))
        start, rate = end
        return it._replace(
            now=max(it.now, start),
            epoch=Epoch(start, self.epoch_q(it.epoch, it.interval, start), rate),
            change=it.change if it.change and it.change.checkpoint > start else None,
        )

    def at(self, it: Schedule, time: Int) -> Schedule:
        ensure(time <= MAX_TIME, Error.TimeOutOfRange)
        while self.ending(it, time):
            it = self.turn(it, time)
        return self.turn(it, time)

    def check_policy(self, it: Policy, rate: Int) -> tuple[()]:
        ensure(DAY <= it.notice <= YEAR, Error.NoticeOutOfRange)
        ensure(it.rate_cap <= self.rate_max, Error.RateCapTooHigh)
        ensure(rate <= it.rate_cap, Error.RateAboveCap)
        return ()

    def notice_ends(self, it: Policy, now: Int) -> Int:
        ensure(now + it.notice <= U64_MAX, Error.TimeOutOfRange)
        return now + it.notice

    def announce(
        self, it: Schedule, policy: Policy, rate: Int, effective_at: Int
    ) -> tuple[Change, Schedule]:
        ensure(rate <= policy.rate_cap, Error.RateAboveCap)
        ensure(effective_at <= MAX_TIME, Error.TimeOutOfRange)
        ensure(effective_at % DAY == 0, Error.NotMidnight)
        change = Change(max(effective_at - DAY, 0), rate)
        ensure(change.checkpoint >= self.notice_ends(policy, it.now), Error.NoticeTooShort)
        return change, it._replace(change=change)

    def cancel(self, it: Schedule) -> tuple[Change, Schedule]:
        if not it.change:
            raise Refused(Error.NoRateChange)
        return it.change, it._replace(change=None)

    # Counts of the vault

    def removed(self, removals: Int, asset: Int) -> Int:
        return sized(removals + asset, 128)

    def cover(self, it: Count, removals: Int) -> Int:
        return max(it.amount - less(removals, it.cleared, Error.UnknownRemovals), 0)

    def uncovered(self, it: Count, removals: Int, vault: Int) -> Int:
        return max(vault - self.cover(it, removals), 0)

    def is_fresh(self, it: Count, max_age: Int, now: Int) -> bool:
        return now <= it.counted_at + max_age

    # The cap on issues

    def moved(self, it: Window, now: Int) -> Window:
        hour = max(now // HOUR, it.hour)
        passed = next((hours for hours in range(SLOTS) if hour - it.hour <= hours), SLOTS)
        return Window(hour, ((0,) * passed + it.issued)[:SLOTS])

    def used(self, it: Window, now: Int) -> Int:
        return sized(sum(self.moved(it, now).issued))

    def record(self, it: Window, asset: Int, cap: Int, now: Int) -> tuple[tuple[()], Window]:
        ensure(asset <= max(cap - self.used(it, now), 0), Error.IssueCapExceeded)
        hour, (newest, *older) = self.moved(it, now)
        return (), Window(hour, (newest + asset, *older))

    # One component of a basket

    def deposit(self, share: Int, baskets: Int) -> Int:
        return up(baskets * share, ONE)

    def withdrawal(self, share: Int, baskets: Int) -> Int:
        return down(baskets * share, ONE)

    def basket_asset(self, share: Int, baskets: Int, q: Int) -> Int:
        return self.asset_down(q, self.withdrawal(share, baskets))

    def vault(self, share: Int, balance: Int, supply: Int, claims: Int) -> Vault:
        return Vault(balance, sized(Model.deposit(self, share, supply) + claims))

    def shortfall(self, it: Vault) -> Int:
        return max(it.owed - it.balance, 0)

    def payout(self, it: Vault, due: Int) -> Int:
        return due if it.balance >= it.owed else down(due * it.balance, it.owed)

    def is_as_sound_as(self, it: Vault, before: Vault) -> bool:
        return it.balance >= it.owed or (
            before.balance < before.owed and it.balance * before.owed >= before.balance * it.owed
        )

    # The desk

    def scale(self, it: Price) -> int:
        """The cash's smallest unit, as asset × price."""
        for decimals in range(10):
            if it.decimals == decimals:
                return int(10 ** (18 - decimals))
        raise Refused(Error.Overflow)

    def cost(self, value: Int, scale: Int) -> Int:
        return down(value + scale - 1, scale)

    def proceeds(self, value: Int, scale: Int) -> Int:
        return down(value, scale)

    def buy(self, it: Price, q: Int, tokens: Int) -> Deal:
        asset = self.asset_up(q, tokens)
        return Deal(tokens, asset, self.cost(asset * it.price, self.scale(it)))

    def sell(self, it: Price, q: Int, tokens: Int) -> Deal:
        asset = self.asset_down(q, tokens)
        return Deal(tokens, asset, self.proceeds(asset * it.price, self.scale(it)))

    def tokens_costing(self, it: Price, q: Int, cash: Int) -> Int:
        return self.tokens_down(q, down(cash * self.scale(it), it.price))

    def tokens_paying(self, it: Price, q: Int, cash: Int) -> Int:
        return self.tokens_up(q, down(cash * self.scale(it) + it.price - 1, it.price))
