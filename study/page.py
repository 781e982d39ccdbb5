"""Runs the study with the given `frs`, and writes its page and charts to the given folder."""

import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median

import charts
import sweep
from sweep import METALS, RATE, STARTS, Run, Sweep


def table(result: Sweep, cells: Callable[[Run, list[Run]], list[str]]) -> str:
    """One row for each metal and rate."""
    rows = (
        [metal.title(), f"{rate:.2f}%", *cells(result.whole[metal, rate], runs)]
        for (metal, rate), runs in result.windows.items()
    )
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def sooner(runs: list[Run]) -> list[int]:
    """For each loan that is liquidated both with carry and without."""
    return [run.market["days_sooner"] for run in runs if run.market["days_sooner"] is not None]


def liquidated(runs: list[Run]) -> int:
    return sum(run.market["liquidated_on"] is not None for run in runs)


def cells(whole: Run, runs: list[Run]) -> list[str]:
    return [
        f"{whole.carry('pool'):.2f}%",
        str(sum(run.carry("pool") > run.arbitrage for run in runs)),
        f"{liquidated(runs)} ({len(sooner(runs))})",
        f"{median(sooner(runs)):g}, {max(sooner(runs))}",
        str(sum(run.market["issuer"] < 0 for run in runs)),
    ]


def figures(result: Sweep) -> dict[str, object]:
    gold, silver = (result.whole[metal, RATE] for metal in METALS)
    runs = result.windows["gold", RATE]
    both = runs + result.windows["silver", RATE]
    rates = [run.break_even for run in both]
    found: dict[str, object] = {
        "first": gold.market["from"],
        "last": gold.market["to"],
        "prices": gold.market["prices"]["count"],
        "starts": len(STARTS),
        "first_start": STARTS[0].year,
        "last_start": STARTS[-1].year,
        "years": sweep.YEARS,
        "terms": sweep.TERMS,
        "rate": RATE,
        "bill": sweep.BILL,
        "width": sweep.WIDTH,
        "table": table(result, cells),
        "gold_arbitrage": gold.arbitrage,
        "silver_arbitrage": silver.arbitrage,
        "pool_carry": gold.carry("pool"),
        "calm": sum(run.carry("pool") > run.arbitrage for run in runs),
        "either_way": len(sooner(both)),
        "same_day": sooner(both).count(0),
        "worst": max(sooner(both)),
        "only_by_carry": liquidated(both) - len(sooner(both)),
        "loans": len(both),
        "least_rate": min(rates),
        "most_rate": max(rates),
        "short": sum(rate > sweep.BILL for rate in rates),
        "range_days": gold.market["range_lasts_days"],
        "holder_loss": 1 - gold.market["holder"] / gold.free["holder"],
        "etf_loss": 1 - gold.market["etf"] / gold.free["holder"],
        "window_holder": 1 - runs[0].market["holder"] / runs[0].free["holder"],
        "window_pool": 1 - runs[0].market["pool"] / runs[0].free["pool"],
        "with_carry": liquidated(runs),
        "without_carry": sum(run.free["liquidated_on"] is not None for run in runs),
        "issuer": median(-run.market["issuer"] / run.free["issuer"] for run in runs),
    }
    # The page's sentences say these things in words, so it is not written unless they hold.
    claims = {
        "arbitrage costs more than carry": gold.arbitrage > gold.carry("pool"),
        "but not in every run": found["calm"] != 0,
        "a holder loses more than in an ETF": gold.market["etf"] > gold.market["holder"],
    }
    for claim, holds in claims.items():
        if not holds:
            sys.exit(f"error: the figures no longer show that {claim}. Reword study/page.md")
    return found


def write(result: Sweep, folder: Path) -> None:
    page = (Path(__file__).parent / "page.md").read_text(encoding="utf-8")
    (folder / "study.md").write_text(page.format(**figures(result)), encoding="utf-8")
    charts.draw(result, folder)


if __name__ == "__main__":
    write(sweep.sweep(sys.argv[1]), Path(sys.argv[2]))
