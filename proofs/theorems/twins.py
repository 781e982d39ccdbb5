"""The model with one deliberate fault each. A theorem that holds for its twin proves nothing."""

from engine.symbolic import Int
from model import Books, Count, Epoch, Model, Policy, Schedule, Vault, Window


class NoRateCheck(Model):
    def check_policy(self, it: Policy, rate: Int) -> tuple[()]:
        return super().check_policy(it, 0)


class ClockGoesBack(Model):
    def clock(self, it: Schedule, time: Int) -> Int:
        return time


class RebasesAtEachCrank(Model):
    def turn(self, it: Schedule, time: Int) -> Schedule:
        moved = super().turn(it, time)
        return moved._replace(epoch=Epoch(moved.now, self.q(moved), moved.epoch.rate))


class GivesNoNotice(Model):
    def notice_ends(self, it: Policy, now: Int) -> Int:
        return now


class CarryFromSupply(Model):
    def claims(self, before: Books, reserve: Int, q: Int) -> Int:
        return (before.supply + before.owed) * before.q // q


class MintsTooFew(Model):
    def claims(self, before: Books, reserve: Int, q: Int) -> Int:
        return super().claims(before, reserve, q) - 1


class MintsRoundedUp(Model):
    def tokens_down(self, q: Int, asset: Int) -> Int:
        return Model.tokens_up(self, q, asset)


class BurnsRoundedDown(Model):
    def tokens_up(self, q: Int, asset: Int) -> Int:
        return Model.tokens_down(self, q, asset)


class RoundsForTheHolder(MintsRoundedUp, BurnsRoundedDown):
    pass


class PaysRoundedUp(Model):
    def asset_down(self, q: Int, tokens: Int) -> Int:
        return Model.asset_up(self, q, tokens)


class ReleasesTheReserve(Model):
    def release(self, it: Books, asset: Int) -> tuple[tuple[()], Books]:
        return (), it._replace(reserve=it.reserve - asset)


class IgnoresRemovals(Model):
    def cover(self, it: Count, removals: Int) -> Int:
        return it.amount


class ForgetsAnHourEarly(Model):
    def moved(self, it: Window, now: Int) -> Window:
        hour, issued = super().moved(it, now)
        return Window(hour, (*issued[:-1], 0))


class DepositsRoundedDown(Model):
    def deposit(self, share: Int, baskets: Int) -> Int:
        return Model.withdrawal(self, share, baskets)


class WithdrawsRoundedUp(Model):
    def withdrawal(self, share: Int, baskets: Int) -> Int:
        return Model.deposit(self, share, baskets)


class PaysTheFirstInFull(Model):
    def payout(self, it: Vault, due: Int) -> Int:
        return min(it.balance, due)


class CostsRoundedDown(Model):
    def cost(self, value: Int, scale: Int) -> Int:
        return Model.proceeds(self, value, scale)


class ProceedsRoundedUp(Model):
    def proceeds(self, value: Int, scale: Int) -> Int:
        return Model.cost(self, value, scale)


class BuysRoundedDown(Model):
    def asset_up(self, q: Int, tokens: Int) -> Int:
        return Model.asset_down(self, q, tokens)
