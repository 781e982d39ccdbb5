//! Runs a search, and says what it shows. A property that must always hold is named for its breach.

use std::{fmt::Debug, hash::Hash};

use stateright::{Checker, Expectation, HasDiscoveries, Model, Path};

/// What a search needs of a model.
pub trait Searchable:
    Model<State: Clone + Debug + Hash + PartialEq + Send + Sync, Action: Clone + PartialEq>
    + Clone
    + Send
    + Sync
    + 'static
{
}

impl<M> Searchable for M where
    M: Model<State: Clone + Debug + Hash + PartialEq + Send + Sync, Action: Clone + PartialEq>
        + Clone
        + Send
        + Sync
        + 'static
{
}

type Trace<M> = Path<<M as Model>::State, <M as Model>::Action>;

/// Visits every state, with no limit on depth, and returns how many there are.
/// It fails on a breach, and also if a case that gives the search its point never came up.
pub fn exhaust<M: Searchable>(model: &M) -> Result<usize, String> {
    let search =
        model.clone().checker().finish_when(HasDiscoveries::AnyFailures).spawn_bfs().join();
    let mut found = search.discoveries();
    let (rules, cases): (Vec<_>, Vec<_>) =
        model.properties().into_iter().partition(|it| it.expectation == Expectation::Always);
    for rule in rules {
        if let Some(trace) = found.remove(rule.name) {
            let trace = shorten(model, rule.name, trace);
            return Err(format!("{}:{}", rule.name, narrate(model, trace)));
        }
    }
    match cases.iter().find(|case| !found.contains_key(case.name)) {
        Some(case) => Err(format!("the search never met the case \"{}\"", case.name)),
        None => Ok(search.unique_state_count()),
    }
}

/// Searches to a `depth`, or with 0 to any, until it meets the `breach`. Returns the states that it
/// saw, and the way there.
pub fn find<M: Searchable>(
    model: &M,
    breach: &'static str,
    depth: usize,
) -> Option<(usize, Trace<M>)> {
    let goal = HasDiscoveries::AnyOf([breach].into());
    let search =
        model.clone().checker().finish_when(goal).target_max_depth(depth).spawn_bfs().join();
    Some((search.unique_state_count(), search.discovery(breach)?))
}

/// The checker keeps the last breach in a batch of states, and not the first, so ask for shallower ones.
pub fn shorten<M: Searchable>(model: &M, breach: &'static str, trace: Trace<M>) -> Trace<M> {
    match find(model, breach, trace.clone().into_states().len()) {
        Some((_, shorter)) => shorten(model, breach, shorter),
        None => trace,
    }
}

/// A trace, each event on a new line.
pub fn narrate<M: Searchable>(model: &M, trace: Trace<M>) -> String {
    let steps = trace.into_vec().into_iter();
    let told: Vec<_> = steps.filter_map(|(state, step)| model.format_step(&state, step?)).collect();
    told.iter().flat_map(|step| step.lines()).flat_map(|line| ["\n    ", line]).collect()
}
