//! The manual's links.

use std::{
    fs::{read_dir, read_to_string},
    path::{Path, PathBuf},
};

/// Every page of the manual.
pub fn pages() -> Vec<PathBuf> {
    let files = ["../..", "../../docs", "../../docs/reference", "../../clients/js"]
        .into_iter()
        .flat_map(|folder| read_dir(folder).unwrap())
        .map(|file| file.unwrap().path());
    files.filter(|path| path.extension().is_some_and(|it| it == "md")).collect()
}

/// The page without its blocks of code.
fn prose(page: &Path) -> String {
    read_to_string(page).unwrap().split("```").step_by(2).collect()
}

/// Whether a heading of the page has this anchor, as GitHub makes them.
fn has_anchor(page: &Path, anchor: &str) -> bool {
    prose(page).lines().filter(|line| line.starts_with('#')).any(|heading| {
        let mut words = heading.trim_start_matches(['#', ' ']).to_lowercase().replace(' ', "-");
        words.retain(|it| it.is_alphanumeric() || "-_".contains(it));
        words == anchor
    })
}

#[test]
fn every_relative_link_leads_to_a_file_and_a_heading() {
    let (mut links, mut broken) = (0, Vec::new());
    for page in pages() {
        let text = prose(&page);
        let targets = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
        for target in targets.filter(|it| !it.contains("://")) {
            let (path, anchor) = target.split_once('#').unwrap_or((target, ""));
            let file = if path.is_empty() { page.clone() } else { page.with_file_name(path) };
            if !(file.exists() && (anchor.is_empty() || has_anchor(&file, anchor))) {
                broken.push(format!("{}: {target}", page.display()));
            }
            links += 1;
        }
    }
    assert!(links > 0 && broken.is_empty(), "{broken:#?}");
}
