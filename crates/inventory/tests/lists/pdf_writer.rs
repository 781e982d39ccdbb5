//! Writes PDFs in the ways that different programs do. The benchmark uses it too.

use std::io::Write;

use flate2::{Compression, write::ZlibEncoder};

/// A text's left edge and baseline. Letters are 3.6 wide.
pub type Placed = (f32, f32, String);
pub const LETTER: f32 = 3.6;

#[derive(Clone, Copy, Debug)]
pub enum Style {
    Strings,
    Kerned,
    /// One glyph at a time, in codes of two bytes, from right to left.
    Glyphs,
    /// Turned by a quarter, in a form.
    Turned,
}

pub fn stream(entries: &str, content: &[u8]) -> Vec<u8> {
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(content).unwrap();
    let data = encoder.finish().unwrap();
    let head = format!("<< {entries} /Filter /FlateDecode /Length {} >>\nstream\n", data.len());
    [head.as_bytes(), &data, b"\nendstream"].concat()
}

pub fn content(texts: &[Placed], style: Style) -> String {
    let draw = |(x, y, text): &Placed| match style {
        Style::Strings | Style::Turned => {
            format!("BT /F1 6 Tf 7.2 TL ET\nBT 1 0 0 1 {x} {y} Tm ({text}) Tj T* ET\n")
        }
        Style::Kerned => {
            let letters = text.bytes().zip([20, -20].iter().cycle());
            let parts: Vec<_> =
                letters.map(|(code, back)| format!("<{code:02x}> {back}")).collect();
            format!("BT /F1 1 Tf 6 0 0 6 {x} {y} Tm [{}] TJ ET\n", parts.join(" "))
        }
        Style::Glyphs => {
            let glyph = |(index, code): (usize, u8)| {
                format!(
                    "BT /F2 6 Tf {} {y} Td <{:04x}> Tj ET\n",
                    x + index as f32 * LETTER,
                    code - 29
                )
            };
            text.bytes().enumerate().rev().map(glyph).collect()
        }
    };
    texts.iter().map(draw).collect()
}

/// A document whose pages have these streams.
pub fn document(pages: impl IntoIterator<Item = Vec<u8>>, trailer: &str) -> Vec<u8> {
    let map = "begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange \
        1 beginbfrange <0003> <0061> <0020> endbfrange endcmap";
    let mut objects: Vec<Vec<u8>> = vec![
        "<< /Type /Catalog /Pages 2 0 R /OCProperties << /OCGs [7 0 R] /D << /OFF [7 0 R] >> >> >>".into(),
        Vec::new(),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>".into(),
        "<< /Type /Font /Subtype /Type0 /Encoding /Identity-H /ToUnicode 5 0 R /DescendantFonts [<< /W [3 97 600] >>] >>".into(),
        stream("", map.as_bytes()),
        stream("", b"0 1 -1 0 842 0 cm /Form Do"),
        "<< /Type /OCG >>".into(),
    ];
    let mut kids = Vec::new();
    for page in pages {
        let own = objects.len() + 1;
        let (content, forms) = match page.starts_with(b"<< /Subtype") {
            true => (6, format!("/XObject << /Form {own} 0 R >>")),
            false => (own, String::new()),
        };
        let hiding = "/Properties << /Off 7 0 R >> /ExtGState << /Clear << /ca 0 >> >>";
        let resources =
            format!("/Resources << /Font << /F1 3 0 R /F2 4 0 R >> {forms} {hiding} >>");
        objects.push(page);
        objects.push(format!("<< /Type /Page /Parent 2 0 R /MediaBox [0 0 842 842] {resources} /Contents {content} 0 R >>").into());
        kids.push(format!("{} 0 R", own + 1));
    }
    objects[1] =
        format!("<< /Type /Pages /Count {} /Kids [{}] >>", kids.len(), kids.join(" ")).into();

    let size = objects.len() + 1;
    let (mut file, mut index) =
        (b"%PDF-1.4\n".to_vec(), format!("xref\n0 {size}\n0000000000 65535 f \n"));
    for (number, object) in (1..).zip(objects) {
        index += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), &object, b"\nendobj\n"].concat());
    }
    let start = file.len();
    write!(
        file,
        "{index}trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{start}\n%%EOF\n"
    )
    .unwrap();
    file
}

pub fn page(texts: &[Placed], style: Style) -> Vec<u8> {
    let entries = if matches!(style, Style::Turned) { "/Subtype /Form" } else { "" };
    stream(entries, content(texts, style).as_bytes())
}

/// Thousandths, with their thousands grouped.
pub fn grouped(thousandths: usize) -> String {
    let whole = (thousandths / 1_000).to_string();
    let groups = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    format!("{}.{:03}", groups.collect::<Vec<_>>().join(","), thousandths % 1_000)
}

/// A weight list of silver in JPMorgan's layout, without its last `lost` pages; and its number of pages.
pub fn weight_list(bars: usize, lost: usize) -> (Vec<u8>, usize) {
    const ROWS: usize = 64;
    let weight = |bar: usize| 900_000 + bar * 7_919 % 2_000 * 100;
    let pages = 1 + bars.div_ceil(ROWS);
    let in_london = (pages / 2 * ROWS).min(bars);
    let vault = |bar: usize| if bar < in_london { "London B" } else { "New York" };
    let row = |y: f32, cells: [&str; 5]| {
        let edges = [20.0, 150.0, 270.0, 400.0 - cells[3].len() as f32 * LETTER, 470.0];
        let cells = edges.into_iter().zip(cells).filter(|(_, text)| !text.is_empty());
        cells.map(|(x, text)| (x, y, text.to_owned())).collect::<Vec<Placed>>()
    };
    let foot = |number| {
        row(30.0, ["Printed on 30 June 2026", "", "", "", &format!("Page {number} of {pages}")])
    };
    let sums = |y, name, label, bars: std::ops::Range<usize>| {
        row(y, [name, label, &bars.len().to_string(), &grouped(bars.map(weight).sum()), ""])
    };
    let cover = [
        row(700.0, ["Allocated silver", "", "", "", "As at:30-June-2026"]),
        row(670.0, ["Vault", "Vault Location", "Total Bars", "Total Fine Ounces", "Page"]),
        sums(650.0, "London B", "United Kingdom", 0..in_london),
        sums(640.0, "New York", "USA", in_london..bars),
        sums(620.0, "", "Total : ", 0..bars),
        foot(1),
    ];
    let mut running = 0;
    let sheets = (0..bars).step_by(ROWS).take(pages - 1 - lost).map(|first| {
        let mut texts = row(790.0, [&format!("Vault Name: {}", vault(first)), "", "", "", ""]);
        // The header is drawn twice, in one place.
        for _ in 0..2 {
            texts.extend(row(760.0, ["Brand", "Bar No.", "Assay", "Fine Ounces", "Vault"]));
        }
        for bar in first..bars.min(first + ROWS) {
            running += weight(bar);
            let (y, serial) = (740.0 - (bar - first) as f32 * 10.0, format!("2013-{bar}"));
            texts.extend(row(
                y,
                [
                    "Northern Refined Metals Limited",
                    &serial,
                    "9990",
                    &grouped(weight(bar)),
                    vault(bar),
                ],
            ));
        }
        texts.extend(row(90.0, ["", "Running Total :", "", &grouped(running), ""]));
        texts.extend(foot(first / ROWS + 2));
        page(&texts, Style::Strings)
    });
    (document([page(&cover.concat(), Style::Strings)].into_iter().chain(sheets), ""), pages)
}
