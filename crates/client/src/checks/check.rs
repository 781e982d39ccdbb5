//! A check, a list of them, and the verdicts that follow from a list.

use std::{fmt, ops::Deref};

use super::name::Name;

/// What the evidence says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Holds,
    Doubtful,
    Fails,
    NotChecked,
}

/// One question, and the evidence for its answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    pub name: Name,
    /// The component, route or file that it is about, if not the token itself. Untrusted text.
    pub subject: Option<String>,
    pub state: State,
    /// The evidence, and its age. It may quote untrusted text.
    pub sentence: String,
    /// False for a check that was left out on purpose. Its sentence then says what would make it.
    pub asked: bool,
}

/// What a list of checks comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// None fails, and all that were asked for were made. Some may be doubtful.
    Pass,
    Fail,
    Incomplete,
}

/// A list of checks. One that is added takes the place of the same check, if that was left out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Checks(Vec<Check>);

impl Check {
    pub(crate) fn holds(name: Name, sentence: impl ToString) -> Self {
        Self::new(name, State::Holds, sentence)
    }

    pub(crate) fn doubtful(name: Name, sentence: impl ToString) -> Self {
        Self::new(name, State::Doubtful, sentence)
    }

    pub(crate) fn fails(name: Name, sentence: impl ToString) -> Self {
        Self::new(name, State::Fails, sentence)
    }

    /// It was asked for, and could not be made.
    pub(crate) fn unavailable(name: Name, sentence: impl ToString) -> Self {
        Self::new(name, State::NotChecked, sentence)
    }

    pub(crate) fn not_asked(name: Name, sentence: impl ToString) -> Self {
        Self { asked: false, ..Self::unavailable(name, sentence) }
    }

    /// The same, of a part of something larger.
    pub fn about(self, subject: impl ToString) -> Self {
        let subject = subject.to_string();
        let inner = self.subject.map(|inner| format!("{subject}, {inner}"));
        Self { subject: inner.or(Some(subject)), ..self }
    }

    /// Whether it was asked for, and does not hold.
    pub fn is_warning(&self) -> bool {
        self.asked && self.state != State::Holds
    }

    fn new(name: Name, state: State, sentence: impl ToString) -> Self {
        Self { name, subject: None, state, sentence: sentence.to_string(), asked: true }
    }
}

/// Its sentence, after its subject.
impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.subject.iter().try_for_each(|subject| write!(f, "{subject}: "))?;
        f.write_str(&self.sentence)
    }
}

impl Checks {
    /// The check that decides against a pass: the first that fails, or else the first that could not be made.
    pub fn objection(&self) -> Option<&Check> {
        let first = |state| self.iter().find(|check| check.asked && check.state == state);
        first(State::Fails).or_else(|| first(State::NotChecked))
    }

    /// With no evidence at all, it is incomplete.
    pub fn verdict(&self) -> Outcome {
        match self.objection() {
            Some(check) if check.state == State::Fails => Outcome::Fail,
            None if self.iter().any(|check| check.asked) => Outcome::Pass,
            _ => Outcome::Incomplete,
        }
    }

    /// `alarm` if one fails, `sound` if all that were asked for hold, and otherwise `caution`.
    pub fn level(&self) -> &'static str {
        match self.verdict() {
            Outcome::Fail => "alarm",
            Outcome::Pass if self.warnings().next().is_none() => "sound",
            _ => "caution",
        }
    }

    /// Those that were asked for, and do not hold.
    pub fn warnings(&self) -> impl Iterator<Item = &Check> {
        self.iter().filter(|check| check.is_warning())
    }

    /// The same, of a part of something larger.
    pub fn about(self, subject: impl ToString) -> Self {
        let subject = subject.to_string();
        self.into_iter().map(|check| check.about(&subject)).collect()
    }
}

impl Extend<Check> for Checks {
    fn extend<I: IntoIterator<Item = Check>>(&mut self, checks: I) {
        for check in checks {
            let is_its_place = |it: &&mut Check| {
                !it.asked && (it.name, &it.subject) == (check.name, &check.subject)
            };
            match self.0.iter_mut().find(is_its_place) {
                Some(place) => *place = check,
                None => self.0.push(check),
            }
        }
    }
}

impl FromIterator<Check> for Checks {
    fn from_iter<I: IntoIterator<Item = Check>>(checks: I) -> Self {
        let mut list = Self::default();
        list.extend(checks);
        list
    }
}

impl IntoIterator for Checks {
    type Item = Check;
    type IntoIter = std::vec::IntoIter<Check>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl Deref for Checks {
    type Target = [Check];

    fn deref(&self) -> &[Check] {
        &self.0
    }
}

impl State {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Holds => "holds",
            Self::Doubtful => "doubtful",
            Self::Fails => "fails",
            Self::NotChecked => "not-checked",
        }
    }
}

impl Outcome {
    /// Its name in JSON.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Incomplete => "incomplete",
        }
    }
}
