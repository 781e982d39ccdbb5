//! A PDF's pages, as lines of cells.

mod content;
mod font;
mod lines;
mod pages;
mod paint;
mod streams;

use std::collections::BTreeMap;

use hayro_syntax::{
    LoadPdfError, Pdf,
    object::{Dict, Object, Stream},
    page::Page,
};
use memchr::memmem;

use crate::{
    grid::{Grid, Line},
    layout::{Hidden, Stated},
    problem::with_way,
};
use content::Interpreter;
use pages::{Pages, outside_table};
use paint::Area;
use streams::damaged;

const UNMAPPED: &str = "a font does not say which letters it draws. Ask the custodian for CSV";
const MAX_PAGES: usize = 20_000;

pub fn read<'a>(
    bytes: &[u8],
    layout: &'a Stated,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<Grid<'a>, String> {
    if memmem::rfind(&bytes[bytes.len().saturating_sub(2_048)..], b"%%EOF").is_none() {
        return Err(damaged("it is cut short"));
    }
    streams::check(bytes)?;
    let pdf = Pdf::new(bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => "this PDF is encrypted. Ask the custodian for one that opens with no password, or for CSV".into(),
        error => damaged(error),
    })?;
    let pages = pdf.pages();
    if pages.len() > MAX_PAGES {
        return Err("this PDF has more than the limit of 20,000 pages".into());
    }
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id()).unwrap_or_default();
    if root.get::<Dict>("Pages").and_then(|it| it.get::<usize>("Count")) != Some(pages.len()) {
        return Err(damaged("some of its pages cannot be found"));
    }

    let (mut grid, mut seen, mut interpreter) =
        (Grid::new(layout), Pages::default(), Interpreter::default());
    interpreter.layers_off = paint::layers_off(&root);
    // Each kind of doubt, with the first page that raised it and the number of such pages.
    let mut doubts = BTreeMap::<&str, (usize, usize)>::new();
    let mut has_text = false;
    let hidden = with_way(
        "the table has text that no viewer shows: \"{}\"",
        "hidden = \"skip\"  # or \"read\"",
    );
    let mut add = |number: usize, page: &Page| {
        let mut doubt = |what, is_raised: bool| {
            is_raised.then(|| doubts.entry(what).or_insert((number, 0)).1 += 1)
        };
        let edges = page.intersected_crop_box();
        let area = Area([edges.x0 as f32, edges.y0 as f32], [edges.x1 as f32, edges.y1 as f32]);
        let content = content(page, &mut interpreter)?;
        let drawn = interpreter.page(content, page.resources(), area)?;
        let [mut lines, unseen, unmapped] =
            drawn.text.lines(&drawn.fills, layout.hidden == Some(Hidden::Read))?;
        lines.iter_mut().for_each(|line| seen.take_numbers(line));
        lines.retain(|line: &Line| !line.is_empty());
        doubt(
            "text in a font that does not name its letters",
            outside_table(&unmapped, &lines, UNMAPPED)?,
        );
        if !layout.skip_pictures {
            doubt("a picture", seen.pictures(drawn.pictures, area, &lines)?);
        }
        if layout.hidden.is_none() {
            doubt("text that no viewer shows", outside_table(&unseen, &lines, &hidden)?);
        }
        doubt("no text", lines.is_empty());
        has_text |= !lines.is_empty();
        seen.check_width(&lines, layout)?;
        grid.pages.push(grid.text.len());
        grid.add(lines)
    };
    for (number, page) in (1..).zip(pages.iter()) {
        add(number, page).map_err(|cause| format!("page {number}: {cause}"))?;
        progress(number, pages.len());
    }

    if !has_text {
        return Err(
            "this PDF has no text: it is scanned, or its letters are drawn as shapes".into()
        );
    }
    grid.warnings.extend(doubts.iter().map(|(what, (first, all))| {
        format!("page {first} has {what}, and that was not counted ({all} in all)")
    }));
    if seen.numbered > pages.len() {
        let (has, says) = (pages.len(), seen.numbered);
        grid.warnings
            .push(format!("this is only {has} of the {says} pages that the list says it has"));
    }
    Ok(grid)
}

/// A page's content, which may be in several streams.
fn content(page: &Page, interpreter: &mut Interpreter) -> Result<Vec<u8>, String> {
    let lost = || damaged("its content is missing");
    let parts: Vec<Stream> = match page.raw().get::<Object>("Contents") {
        Some(Object::Stream(stream)) => vec![stream],
        Some(Object::Array(array)) => {
            let parts: Vec<Stream> = array.iter().collect();
            if parts.len() == array.raw_iter().count() { parts } else { return Err(lost()) }
        }
        _ if page.raw().contains_key("Contents") => return Err(lost()),
        _ => Vec::new(),
    };
    interpreter.budget.decode(&parts)
}
