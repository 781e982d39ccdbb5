//! What only a PDF can get wrong.

use crate::{
    pdf_writer::{Style, document, page, stream, weight_list},
    read, refused,
};

#[test]
fn a_weight_lists_cover_vaults_and_running_totals_are_all_checked() {
    let mut seen = Vec::new();
    let (file, pages) = weight_list(200, 0);
    let list = frs_inventory::read_with_progress(&file, &Default::default(), |page, of| {
        seen.push((page, of))
    })
    .unwrap();
    assert_eq!((list.count, list.totals_checked, list.warnings), (200, 6 + 4, vec![]));
    assert_eq!(list.asset.as_deref(), Some("silver"));
    assert_eq!((seen.len(), seen[pages - 1]), (5, (5, 5)));
    refused(
        read(weight_list(200, 1).0, "oz"),
        "page 1, line 4: the total disagrees: it counts 72 bars",
    );
}

#[test]
fn one_page_of_many_is_read_with_a_warning() {
    let texts = [
        (0, 90, "Serial"),
        (90, 90, "Fine oz"),
        (0, 80, "A1"),
        (90, 80, "399.44"),
        (90, 9, "Page 2 of 7236"),
    ];
    let texts = texts.map(|(x, y, text)| (x as f32, y as f32, text.into()));
    let list = read(document([page(&texts, Style::Strings)], ""), "oz").unwrap();
    assert_eq!(list.warnings, ["this is only 1 of the 7236 pages that the list says it has"]);
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    let blank = || stream("", b"");
    let bomb = vec![b' '; (32 << 20) + 1];
    for (file, cause) in [
        (document([stream("/Subtype /Image", b"")], ""), "page 1: this is a scanned picture"),
        (document([blank()], "/Encrypt 3 0 R"), "encrypted"),
        (document([blank()], ""), "has no text"),
        (document([stream("/Subtype /Form", b"/Form Do")], ""), "forms nest too deeply"),
        (document([stream("", b"BT (unclosed")], ""), "cannot be read to the end"),
        (document(vec![blank(); 20_001], ""), "limit of 20,000 pages"),
        (document([stream("", &bomb)], ""), "inflates beyond the limit"),
        (document([stream("/Type /ObjStm /First 0", &bomb)], ""), "inflates beyond the limit"),
    ] {
        refused(read(file, "oz"), cause);
    }
}

#[test]
fn damage_never_changes_the_total() {
    let (file, _) = weight_list(70, 0);
    let total = read(&file, "oz").unwrap().total;
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..400 {
        let (mut damaged, at) = (file.clone(), rng.usize(..file.len()));
        match round % 3 {
            0 => damaged[at] = rng.u8(..),
            1 => drop(damaged.drain(at..file.len().min(at + rng.usize(1..200)))),
            _ => damaged.truncate(at),
        }
        assert!(read(&damaged, "oz").ok().is_none_or(|list| list.total == total), "round {round}");
    }
}
