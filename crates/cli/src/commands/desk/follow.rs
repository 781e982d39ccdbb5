//! `frs desk price --follow`: quotes from a stream. Nothing is renewed, so a feed that stops lets the
//! quote lapse.

use std::{
    io::{BufRead, Read, stdin},
    time::Instant,
};

use anyhow::Result;
use frs_client::{Error, desk::DeskError};
use serde_json::json;
use tokio::sync::watch;

use super::action::{Visit, reason};
use crate::{
    exit::Exit,
    input::Quoted,
    output::{
        Format,
        desk::{quote_sentence, quoted},
        mark_on_chain, print, tell_warning,
        text::{plain, short, time},
    },
};

const LONGEST_LINE: u64 = 200;

/// A price, or none if its side is off.
pub type Side = Option<Quoted>;

/// How far the stream has come.
#[derive(Clone, Copy, Default)]
struct Feed {
    /// The last bid and ask, and when they came.
    latest: Option<(u64, u64, Instant)>,
    unreadable: u64,
}

pub fn side(text: &str) -> Result<Side, String> {
    if text.trim().eq_ignore_ascii_case("off") { Ok(None) } else { Quoted::parse(text).map(Some) }
}

/// As the program takes it. A feed that has failed often says 0, so that is not taken for `off`.
pub fn price(side: Side, unit: &str) -> Result<u64> {
    match side.map(|price| price.per(unit)).transpose()? {
        Some(0) => {
            Err(Exit::BadInput.because("a price must be above 0. To turn a side off, write `off`"))
        }
        price => Ok(price.unwrap_or(0)),
    }
}

/// Posts the latest line whenever the last has landed. Trouble with one line does not end the run,
/// unless it `is_strict`, and it does set the exit code.
pub async fn run(it: &Visit, span: u64, is_strict: bool) -> Result<()> {
    if it.actor.address != it.snapshot.state.pricer {
        return Err(it.explain(Error::from(DeskError::NotPricer).into()));
    }
    let ((sender, mut feed), unit) = (watch::channel(Feed::default()), it.actor.unit.clone());
    std::thread::spawn(move || read(&sender, &unit));

    let (mut posted, mut outcome) = (None, Ok(()));
    while feed.changed().await.is_ok() {
        let Feed { latest, unreadable } = *feed.borrow_and_update();
        if is_strict && unreadable != 0 {
            break;
        }
        let Some((bid, ask, came)) = latest.filter(|_| latest != posted) else { continue };
        posted = latest;
        if let Err(error) = post(it, bid, ask, came, span).await {
            let is_over = matches!(error.downcast_ref(), Some(Error::NotADesk(_)))
                || reason(&error) == Some(DeskError::NotPricer);
            if is_strict || is_over {
                return Err(error);
            }
            tell_warning(format!("{error:#}"));
            outcome = Err(error.context("not every price was posted"));
        }
    }
    let unreadable = feed.borrow().unreadable;
    match unreadable {
        0 => outcome,
        count => Err(Exit::BadInput.because(format!("{count} of the lines could not be read"))),
    }
}

/// A side that the owner's bounds forbid is turned off, so that the other does not go stale with it.
async fn post(it: &Visit, bid: u64, ask: u64, came: Instant, span: u64) -> Result<()> {
    let now = it.actor.chain.desk(&it.snapshot.desk.address).await?;
    let (floor, ceiling) = (now.state.floor, now.state.ceiling);
    let allowed = (if bid > ceiling { 0 } else { bid }, if ask < floor { 0 } else { ask });
    // A quote's life runs from when its line came, however long it then waited.
    let expires_at = now.token.time + span.saturating_sub(came.elapsed().as_secs());
    let instruction = now.desk.price(it.actor.address, allowed.0, allowed.1, expires_at);
    it.actor.send_unasked(vec![instruction]).await?;
    mark_on_chain();

    print(match it.actor.output {
        Format::Json => json!({ "desk": now.desk.address.to_string(), "bid": quoted(allowed.0), "ask": quoted(allowed.1), "expires_at": time(expires_at) }).to_string(),
        _ => plain(&quote_sentence(allowed.0, allowed.1, expires_at, &it.actor.unit)),
    });
    if allowed != (bid, ask) {
        let (floor, ceiling) = (short(floor), short(ceiling));
        return Err(Exit::Refused.because(format!(
            "a side was turned off, since the ask must be at least {floor} and the bid at most {ceiling}"
        )));
    }
    Ok(())
}

fn read(feed: &watch::Sender<Feed>, unit: &str) {
    let mut input = stdin().lock();
    for number in 1u64.. {
        let mut line = Vec::new();
        if !input
            .by_ref()
            .take(LONGEST_LINE)
            .read_until(b'\n', &mut line)
            .is_ok_and(|read| read != 0)
        {
            return;
        }
        // A feed that dies within a line would leave 26 of 2655.30.
        let prices = match line.strip_suffix(b"\n") {
            Some(line) => parse(&String::from_utf8_lossy(line), unit),
            None if input.skip_until(b'\n').is_ok_and(|rest| rest != 0) => {
                Err("it is too long".into())
            }
            None => Err("it has no line break at its end, so it may be cut short".into()),
        };
        match prices {
            Ok(None) => {}
            Ok(Some((bid, ask))) => {
                feed.send_modify(|it| it.latest = Some((bid, ask, Instant::now())))
            }
            Err(cause) => {
                tell_warning(format!("line {number} is left out: {cause}"));
                feed.send_modify(|it| it.unreadable += 1);
            }
        }
    }
}

/// A bid and an ask, unless the line is blank.
fn parse(line: &str, unit: &str) -> Result<Option<(u64, u64)>, String> {
    let one = |word| price(side(word)?, unit).map_err(|error| error.to_string());
    match Vec::from_iter(line.trim_start_matches('\u{feff}').split_whitespace())[..] {
        [] => Ok(None),
        [bid, ask] => match (one(bid)?, one(ask)?) {
            (bid, ask) if ask != 0 && bid > ask => {
                Err("the bid, which comes first, is above the ask".into())
            }
            prices => Ok(Some(prices)),
        },
        _ => {
            Err("expected a bid, a space and an ask, as in 2645.10 2655.30. Either may be `off`"
                .into())
        }
    }
}
