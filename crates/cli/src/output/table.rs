//! Aligned columns of text.

use super::text::plain;

/// Lays out `rows` under `header`. Columns of numbers are aligned to the right.
pub fn table<const N: usize>(
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let rows: Vec<[String; N]> = rows.into_iter().map(|row| row.map(|cell| plain(&cell))).collect();
    let header = header.map(String::from);
    let is_number = |cell: &str| {
        cell.trim_start_matches(['-', '+']).chars().all(|c| c.is_ascii_digit() || ".%".contains(c))
    };
    let columns: [(usize, bool); N] = std::array::from_fn(|column| {
        let width = rows.iter().chain([&header]).map(|row| row[column].chars().count()).max();
        (width.unwrap_or(0), rows.iter().all(|row| is_number(&row[column])))
    });

    let line = |row: &[String; N]| {
        let cells = row.iter().zip(columns).map(|(cell, (width, right))| match right {
            true => format!("{cell:>width$}"),
            false => format!("{cell:<width$}"),
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    [&header].into_iter().chain(&rows).map(line).collect::<Vec<_>>().join("\n")
}

/// Lays out labels and their values, one pair to a line.
pub fn fields(pairs: impl IntoIterator<Item = (&'static str, String)>) -> String {
    let lines = pairs.into_iter().map(|(label, value)| format!("{label:<22}{}", plain(&value)));
    lines.collect::<Vec<_>>().join("\n")
}
