//! `frs --help`, with the commands grouped by who runs them.

use clap::Command;

const GROUPS: [(&str, &[&str]); 11] = [
    ("To try it", &["demo", "sandbox", "simulate"]),
    ("Anyone, with no key", &["list", "status", "quote", "events", "holders", "receipt"]),
    ("Holder", &["balance", "statement", "request", "basket", "desk"]),
    ("Issuer", &["create", "issue", "redeem"]),
    ("Attestor", &["bars", "attest"]),
    ("Guardian", &["pause"]),
    ("Heir", &["recover"]),
    ("Admin", &["rate", "change", "metadata", "unpause", "release-surplus"]),
    ("Auditor", &["audit"]),
    ("Crank operator", &["crank", "reconcile", "collect-carry", "bridge"]),
    ("Your shell", &["completions"]),
];
const NAME_WIDTH: usize = 17;

/// Each command keeps a line of its own under `Commands:`, as scripts that read help expect.
pub fn grouped(command: Command) -> Command {
    let heading = *command.get_styles().get_header();
    let mut list = String::new();
    for (role, names) in GROUPS {
        list += &format!("  {:NAME_WIDTH$}{heading}{}{heading:#}\n", "", role.to_uppercase());
        for it in names.iter().filter_map(|name| command.find_subcommand(name)) {
            list += &format!("  {:NAME_WIDTH$}{}\n", it.get_name(), summary(it));
        }
    }
    let head = format!("{{about}}\n\n{{usage-heading}} {{usage}}\n\n{heading}Commands:{heading:#}");
    command.help_template(format!(
        "{head}\n{list}\n{heading}Options:{heading:#}\n{{options}}{{after-help}}"
    ))
}

/// The first sentence of what it does, less the role that its group has named.
fn summary(command: &Command) -> String {
    let about = command.get_about().map(ToString::to_string).unwrap_or_default();
    let first = about.split(". ").next().unwrap_or_default();
    let mut letters = first
        .split_once(": ")
        .filter(|(role, _)| !role.contains(' '))
        .map_or(first, |(_, rest)| rest)
        .chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;

    #[test]
    fn every_command_is_in_one_group() {
        for command in super::super::Cli::command().get_subcommands() {
            let groups = GROUPS.iter().filter(|(_, names)| names.contains(&command.get_name()));
            assert_eq!(groups.count(), 1, "{}", command.get_name());
        }
    }
}
