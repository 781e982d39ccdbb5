"""The model with one deliberate fault each. A theorem that holds for its twin proves nothing."""

from dataclasses import replace

from z3 import ArithRef, If, IntVal

from model import Books, Model, Schedule


class ClockGoesBack(Model):
    def clock(self, it: Schedule, time: ArithRef) -> ArithRef:
        return time


class RebasesAtEachCrank(Model):
    def turn(self, it: Schedule, time: ArithRef) -> Schedule:
        moved = super().turn(it, time)
        return replace(moved, start=moved.now, base=self.q(moved))


class CarryFromSupply(Model):
    def claims(self, before: Books, reserve: ArithRef, q: ArithRef) -> ArithRef:
        return (before.supply + before.owed) * before.q / q


class MintsRoundedUp(Model):
    def tokens_down(self, q: ArithRef, asset: ArithRef) -> ArithRef:
        return Model.tokens_up(self, q, asset)


class BurnsRoundedDown(Model):
    def tokens_up(self, q: ArithRef, asset: ArithRef) -> ArithRef:
        return Model.tokens_down(self, q, asset)


class RoundsForTheHolder(MintsRoundedUp, BurnsRoundedDown):
    pass


class PaysRoundedUp(Model):
    def asset_down(self, q: ArithRef, tokens: ArithRef) -> ArithRef:
        return Model.asset_up(self, q, tokens)


class FloorTooLow(Model):
    q_floor = Model.q_floor - 1


class NoRateCap(Model):
    rate_max = 2**64 - 1


class DropsTheCarry(Model):
    def carried(self, word: ArithRef) -> ArithRef:
        return IntVal(0)


class DepositsRoundedDown(Model):
    def deposit(self, share: ArithRef, baskets: ArithRef) -> ArithRef:
        return Model.withdrawal(self, share, baskets)


class WithdrawsRoundedUp(Model):
    def withdrawal(self, share: ArithRef, baskets: ArithRef) -> ArithRef:
        return Model.deposit(self, share, baskets)


class PaysTheFirstInFull(Model):
    def payout(self, balance: ArithRef, owed: ArithRef, due: ArithRef) -> ArithRef:
        return If(balance >= due, due, balance)


class CostsRoundedDown(Model):
    def cost(self, asset: ArithRef, ask: ArithRef, scale: ArithRef) -> ArithRef:
        return Model.proceeds(self, asset, ask, scale)


class ProceedsRoundedUp(Model):
    def proceeds(self, asset: ArithRef, bid: ArithRef, scale: ArithRef) -> ArithRef:
        return Model.cost(self, asset, bid, scale)


class BuysRoundedDown(Model):
    def asset_up(self, q: ArithRef, tokens: ArithRef) -> ArithRef:
        return Model.asset_down(self, q, tokens)
