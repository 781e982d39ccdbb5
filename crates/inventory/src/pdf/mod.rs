//! A PDF's pages, as lines of cells.

mod content;
mod font;
mod lines;
mod streams;

use hayro_syntax::{
    Pdf,
    object::{Dict, Object, Stream},
    page::Page,
};
use memchr::memmem;

use crate::grid::{Grid, Line};
use content::Interpreter;

const MAX_PAGES: usize = 20_000;

pub fn read(bytes: &[u8], progress: &mut dyn FnMut(usize, usize)) -> Result<Grid, String> {
    let is_key = |at: usize| bytes.get(at + 8).is_some_and(|next| !next.is_ascii_alphabetic());
    if memmem::find_iter(bytes, b"/Encrypt").any(is_key) {
        return Err(
            "this PDF is encrypted. Ask the custodian for one that is not, or for CSV".into()
        );
    }
    if memmem::rfind(&bytes[bytes.len().saturating_sub(2_048)..], b"%%EOF").is_none() {
        return Err(damaged("it is cut short"));
    }
    streams::check(bytes)?;
    let pdf = Pdf::new(bytes.to_vec()).map_err(damaged)?;
    let pages = pdf.pages();
    if pages.len() > MAX_PAGES {
        return Err("this PDF has more than the limit of 20,000 pages".into());
    }
    let root = pdf.xref().get::<Dict>(pdf.xref().root_id());
    if root.and_then(|root| root.get::<Dict>("Pages")?.get::<usize>("Count")) != Some(pages.len()) {
        return Err(damaged("some of its pages cannot be found"));
    }

    let (mut grid, mut interpreter) = (Grid::default(), Interpreter::default());
    let (mut numbered, mut blank) = (0, Vec::new());
    for (number, page) in (1..).zip(pages.iter()) {
        let on_page = |cause: String| format!("page {number}: {cause}");
        let content = content(page, &mut interpreter).map_err(on_page)?;
        let drawn = interpreter.page(content, page.resources()).map_err(on_page)?;
        let mut lines = drawn.text.lines();
        numbered = numbered.max(take_page_numbers(&mut lines));
        // A scan may have a page number stamped on it, or a recognizer's guesses hidden behind it.
        if drawn.has_image && (lines.iter().all(Vec::is_empty) || drawn.hidden > lines.len()) {
            return Err(on_page("this is a scanned picture, not text. Ask the custodian for the original PDF, or for CSV".into()));
        }
        blank.extend(lines.is_empty().then_some(number));
        grid.pages.push(grid.text.len());
        grid.add(&lines).map_err(on_page)?;
        progress(number, pages.len());
    }

    if blank.len() == pages.len() {
        return Err(
            "this PDF has no text: it is scanned, or its letters are drawn as shapes".into()
        );
    }
    grid.warnings.extend(blank.first().map(|first| {
        format!("page {first} has no text, and was not counted ({} in all)", blank.len())
    }));
    if numbered > pages.len() {
        grid.warnings.push(format!(
            "this is only {} of the {numbered} pages that the list says it has",
            pages.len()
        ));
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

/// Removes each `Page 2 of 7236`, and returns the number of pages that it gives.
fn take_page_numbers(lines: &mut [Line]) -> usize {
    let mut most = 0;
    for line in lines {
        line.retain(|cell| {
            let Some(rest) = ["Page ", "page ", "PAGE ", "Seite "]
                .iter()
                .find_map(|it| cell.text.strip_prefix(it))
            else {
                return true;
            };
            let numbers = rest.split([' ', '/']).filter(|it| !["", "of", "OF", "von"].contains(it));
            let numbers: Result<Vec<usize>, _> =
                numbers.map(|it| it.replace(',', "").parse()).collect();
            if let Ok([_, pages]) = numbers.as_deref() {
                most = most.max(*pages);
            }
            numbers.is_err()
        });
    }
    most
}

fn damaged(cause: impl std::fmt::Display) -> String {
    format!("this PDF is damaged: {cause}")
}
