//! The words by which the reader guesses. `layouts/words.toml` has them, and says what each list is for.

use std::{collections::HashSet, sync::LazyLock};

use serde::Deserialize;

use crate::{
    layout::Role,
    text::{has, is_in, pieces},
};

pub static WORDS: LazyLock<Words> = LazyLock::new(|| {
    toml::from_str(include_str!("../layouts/words.toml")).expect("every test reads it")
});

#[derive(Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct Words {
    pub total: String,
    pub things: String,
    pub other_totals: String,
    pub statistic: String,
    pub months: String,
    pub held: String,
    pub gone: String,
    pub moved: String,
    pub unsure: String,
    pub yes: String,
    pub no: String,
    pub telling: String,
    pub leaving: String,
    pub places: String,
    pub weight: String,
    pub stems: String,
    pub whole: String,
    headings: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Rule {
    role: Role,
    any: Vec<String>,
    only: Option<String>,
    none: Option<String>,
}

impl Words {
    pub fn role(&self, heading: &[String]) -> Option<Role> {
        let meets = |Rule { any, only, none, .. }: &&Rule| {
            let is_listed = |word: &String| any.iter().chain(only).any(|list| is_in(word, list));
            any.iter().all(|list| has(heading, list))
                && (only.is_none() || heading.iter().all(is_listed))
                && !none.iter().any(|list| has(heading, list))
        };
        // Most cells that are tried are no headings, and have none of the rules' words.
        static ANY: LazyLock<HashSet<&str>> = LazyLock::new(|| {
            WORDS.headings.iter().flat_map(|it| &it.any).flat_map(|it| it.split(' ')).collect()
        });
        heading.iter().find(|word| ANY.contains(word.as_str()))?;
        self.headings.iter().find(meets).map(|rule| rule.role)
    }

    pub fn speaks_of_leaving(&self, text: &str) -> bool {
        [&self.gone, &self.moved, &self.leaving].iter().any(|list| mentions(text, list))
    }
}

pub fn mentions(text: &str, list: &str) -> bool {
    pieces(text).any(|word| is_in(word, list))
}
