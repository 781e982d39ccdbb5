"""The formulas of `frs-math`, as Z3 terms over unbounded integers.

Z3's `/` rounds down when the divisor is positive, as every divisor here is.
"""

from dataclasses import dataclass, replace

from z3 import And, ArithRef, BoolRef, If, IntVal, Or

ONE = 10**9
Q_FLOOR = ONE // 10
RATE_MAX = ONE * 3 // 10
VAULT_MAX = (2**64 - 1) // 10
YEAR = 365 * 86_400
MAX_TIME = 253_402_300_799
WORD = 2**32


def larger(a: ArithRef, b: ArithRef) -> ArithRef:
    return If(a >= b, a, b)


@dataclass(frozen=True)
class Schedule:
    interval: int
    yearly: BoolRef
    now: ArithRef
    start: ArithRef
    base: ArithRef
    rate: ArithRef
    checkpoint: ArithRef  # 0 if no change of rate is waiting
    next_rate: ArithRef


@dataclass(frozen=True)
class Books:
    q: ArithRef
    reserve: ArithRef
    surplus: ArithRef
    supply: ArithRef
    owed: ArithRef


@dataclass(frozen=True)
class Vault:
    """One component of a basket."""

    share: ArithRef
    balance: ArithRef
    supply: ArithRef  # of the basket
    claims: ArithRef


class Model:
    """Each value that Rust holds in a sized integer leaves a condition in `fits`."""

    q_floor = Q_FLOOR
    rate_max = RATE_MAX

    def __init__(self) -> None:
        self.fits: list[BoolRef] = []

    def sized(self, bits: int, value: ArithRef) -> ArithRef:
        self.fits.append(And(value >= 0, value < 2**bits))
        return value

    def scaled(self, amount: ArithRef, factor: ArithRef) -> ArithRef:
        return self.sized(64, amount) * self.sized(32, factor)

    def divide(self, dividend: ArithRef, divisor: ArithRef) -> ArithRef:
        self.fits.append(divisor > 0)
        return self.sized(64, self.sized(128, dividend) / self.sized(32, divisor))

    def asset_down(self, q: ArithRef, tokens: ArithRef) -> ArithRef:
        return self.divide(self.scaled(tokens, q), IntVal(ONE))

    def asset_up(self, q: ArithRef, tokens: ArithRef) -> ArithRef:
        down = Model.asset_down(self, q, tokens)
        return self.sized(64, If(down * ONE == tokens * q, down, down + 1))

    def tokens_down(self, q: ArithRef, asset: ArithRef) -> ArithRef:
        return self.divide(self.scaled(asset, IntVal(ONE)), q)

    def tokens_up(self, q: ArithRef, asset: ArithRef) -> ArithRef:
        down = Model.tokens_down(self, q, asset)
        return self.sized(64, If(down * q == asset * ONE, down, down + 1))

    def accrued(self, it: Schedule) -> ArithRef:
        """base × rate × n"""
        steps = self.sized(64, it.now - it.start) / it.interval
        return self.sized(128, self.sized(64, self.scaled(it.rate, it.base)) * steps)

    def q(self, it: Schedule) -> ArithRef:
        share = self.accrued(it) / (YEAR // it.interval)
        return larger(it.base - self.divide(share, IntVal(ONE)), IntVal(self.q_floor))

    def clock(self, it: Schedule, time: ArithRef) -> ArithRef:
        return larger(it.now, time)

    def ends(self, it: Schedule, time: ArithRef) -> tuple[BoolRef, ArithRef]:
        """Whether the epoch has ended by `time`, and when."""
        birthday = self.sized(64, it.start + YEAR)
        by_age = And(it.yearly, Or(it.checkpoint == 0, birthday < it.checkpoint))
        end = If(by_age, birthday, it.checkpoint)
        return And(end != 0, end <= self.clock(it, time)), end

    def turn(self, it: Schedule, time: ArithRef) -> Schedule:
        """One turn of the loop in `Schedule::at`: to `time`, or to the epoch's end if earlier."""
        ended, end = self.ends(it, time)
        moved = replace(it, now=If(ended, end, self.clock(it, time)))
        changed = And(ended, end == it.checkpoint)
        return replace(
            moved,
            start=If(ended, end, it.start),
            base=If(ended, self.q(moved), it.base),
            rate=If(changed, it.next_rate, it.rate),
            checkpoint=If(changed, 0, it.checkpoint),
        )

    def claims(self, before: Books, reserve: ArithRef, q: ArithRef) -> ArithRef:
        """S after settling."""
        return self.tokens_down(q, reserve)

    def settle(self, it: Books, mint_supply: ArithRef, q: ArithRef, can_mint: BoolRef) -> Books:
        left = self.sized(64, mint_supply + it.owed)
        freed = If(left == 0, it.reserve, self.asset_down(it.q, it.supply - mint_supply))
        reserve = self.sized(64, it.reserve - freed)
        carry = self.sized(64, self.claims(it, reserve, q) - left)
        owed = self.sized(64, it.owed + carry)
        minted = If(can_mint, owed, 0)
        surplus, supply = self.sized(64, it.surplus + freed), self.sized(64, mint_supply + minted)
        return Books(q, reserve, surplus, supply, owed - minted)

    def issue(self, it: Books, asset: ArithRef) -> Books:
        return self.move(it, asset, self.tokens_down(it.q, asset))

    def redeem_asset(self, it: Books, asset: ArithRef) -> Books:
        return self.move(it, -asset, -self.tokens_up(it.q, asset))

    def redeem_tokens(self, it: Books, tokens: ArithRef) -> Books:
        return self.move(it, -self.asset_down(it.q, tokens), -tokens)

    def move(self, it: Books, asset: ArithRef, tokens: ArithRef) -> Books:
        reserve, supply = self.sized(64, it.reserve + asset), self.sized(64, it.supply + tokens)
        return replace(it, reserve=reserve, supply=supply)

    def withdrawal(self, share: ArithRef, baskets: ArithRef) -> ArithRef:
        return baskets * share / ONE

    def deposit(self, share: ArithRef, baskets: ArithRef) -> ArithRef:
        down = Model.withdrawal(self, share, baskets)
        return If(down * ONE == baskets * share, down, down + 1)

    def owed(self, it: Vault) -> ArithRef:
        return Model.deposit(self, it.share, it.supply) + it.claims

    def payout(self, balance: ArithRef, owed: ArithRef, due: ArithRef) -> ArithRef:
        return If(balance >= owed, due, due * balance / owed)

    def mint(self, it: Vault, baskets: ArithRef) -> Vault:
        paid = self.deposit(it.share, baskets)
        return replace(it, balance=it.balance + paid, supply=it.supply + baskets)

    def redeem(self, it: Vault, baskets: ArithRef) -> Vault:
        paid = self.payout(it.balance, self.owed(it), self.withdrawal(it.share, baskets))
        return replace(it, balance=it.balance - paid, supply=it.supply - baskets)

    def defer(self, it: Vault, baskets: ArithRef) -> Vault:
        due = self.withdrawal(it.share, baskets)
        return replace(it, claims=it.claims + due, supply=it.supply - baskets)

    def claim(self, it: Vault, due: ArithRef) -> Vault:
        paid = self.payout(it.balance, self.owed(it), due)
        return replace(it, balance=it.balance - paid, claims=it.claims - due)

    def cost(self, asset: ArithRef, ask: ArithRef, scale: ArithRef) -> ArithRef:
        return (asset * ask + scale - 1) / scale

    def proceeds(self, asset: ArithRef, bid: ArithRef, scale: ArithRef) -> ArithRef:
        return asset * bid / scale

    def long_product(self, amount: ArithRef, factor: ArithRef) -> ArithRef:
        """How `scaled` multiplies."""
        low = self.sized(64, amount % WORD * factor)
        high = self.sized(64, amount / WORD * factor + self.carried(low / WORD))
        return high * WORD + low % WORD

    def long_step(self, rest: ArithRef, word: ArithRef, divisor: ArithRef) -> ArithRef:
        """How `quotient` brings down the next 32 bits, after a step that left `rest`."""
        dividend = self.sized(64, self.carried(rest) * WORD + word)
        self.sized(32, dividend / divisor)
        return dividend

    def carried(self, word: ArithRef) -> ArithRef:
        return word
