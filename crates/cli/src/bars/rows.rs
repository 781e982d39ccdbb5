//! Sorts the rows under the header into bars, totals and notes, and checks each bar.

use frs_math::ONE;

use super::{
    Options, Problem, Weight,
    header::{self, Layout, WeightColumn},
    number::{Mark, Mass, Number, Unit},
    table::{Row, Table, excerpt, words},
    tally::{Stated, Tally},
};

/// Several times the largest good-delivery bar. A heavier one is a slip of the decimal mark.
const HEAVIEST: Mass = Unit::Oz.mass(5_000 * ONE);
const TOTAL_WORDS: [&str; 8] =
    ["total", "totals", "subtotal", "subtotals", "sum", "summe", "gesamt", "forward"];

struct Reader<'a> {
    layout: Layout,
    options: &'a Options,
    mark: Mark,
    tally: Tally,
    /// The first bar's number of cells, and its metal.
    first: Option<(usize, Vec<String>)>,
    /// Whether any weight was taken as ounces for want of a unit.
    assumed_ounces: bool,
    /// The first title or note that speaks of another unit.
    other_unit: Option<usize>,
}

pub fn read(table: &Table, options: &Options, mark: Mark) -> Result<Tally, Problem> {
    let header = table
        .rows()
        .find(|row| row.at == table.header_at)
        .ok_or_else(|| Problem::new(0, "no header"))?;
    let layout = Layout::read(&header, options)?;
    let mut reader = Reader {
        tally: Tally::new(layout.weight),
        layout,
        options,
        mark,
        first: None,
        assumed_ounces: false,
        other_unit: None,
    };

    for row in table.rows().filter(|row| row.at != header.at && row.filled().next().is_some()) {
        if row.swallows_rows(table.separator) {
            return Err(Problem::new(
                row.at,
                "a quote is not closed, and takes in the lines after it",
            ));
        }
        if row.at < header.at { reader.title(&row) } else { reader.row(&row, &header) }?;
    }
    let whole = match reader.other_unit.filter(|_| reader.assumed_ounces) {
        Some(at) => Err(Problem::new(
            at,
            "this speaks of grams or kilograms, and the weights name no unit. Pass --file-unit",
        )),
        None => reader.tally.finish(table),
    };
    whole.map_err(|problem| Problem { reached: usize::MAX, ..problem })
}

impl Reader<'_> {
    fn title(&mut self, row: &Row) -> Result<(), Problem> {
        let has_weight = Number::parse(row.cell(self.layout.counted.index), self.mark).is_some();
        if has_weight && has_digit(row.cell(self.layout.serial)) && !is_labelled_total(row) {
            return Err(Problem::new(row.at, "this looks like a bar, and is above the header"));
        }
        self.listen_for_units(row);
        Ok(())
    }

    fn row(&mut self, row: &Row, header: &Row) -> Result<(), Problem> {
        let (serial, weight) = (row.cell(self.layout.serial), row.cell(self.layout.counted.index));
        if !has_digit(weight) {
            return self.weightless(row, header);
        }
        // A refiner may be called Total; a total has no assay.
        if serial.is_empty()
            || is_labelled_total(row)
                && (row.optional(self.layout.assay).is_empty() || !has_digit(serial))
        {
            return self.total(row);
        }
        self.bar(row)
    }

    fn weightless(&mut self, row: &Row, header: &Row) -> Result<(), Problem> {
        let refuse = |cause: &str| Err(Problem::new(row.at, cause));
        if header::recognized(row).is_some() {
            let same = row
                .filled()
                .map(|(at, cell)| (at, words(cell)))
                .eq(header.filled().map(|(at, cell)| (at, words(cell))));
            return if same {
                Ok(())
            } else {
                refuse("a second header, with other columns. Put each list in a file of its own")
            };
        }
        if is_labelled_total(row) {
            return self.total(row);
        }
        let (serial, counted) = (row.cell(self.layout.serial), self.layout.counted.index);
        if self.first.is_none() && serial.is_empty() && unit_in(row.cell(counted)).is_some() {
            for column in [&mut self.layout.counted].into_iter().chain(&mut self.layout.other) {
                let unit = unit_in(row.cell(column.index));
                if column.unit.zip(unit).is_some_and(|(above, below)| above != below) {
                    return refuse("this unit is not the one in the heading above it");
                }
                column.unit = column.unit.or(unit);
            }
            return Ok(());
        }

        // A bar that lost its weight, or that has another separator, must not pass for a note.
        let numbers = row
            .filled()
            .flat_map(|(_, cell)| cell.split([' ', ';', '\t', '|', ',']))
            .filter(|word| Number::parse(word, Mark::Point).is_some_and(|it| it.step < ONE));
        let other_weight = row.optional(self.layout.other.map(|column| column.index));
        let is_serial = has_digit(serial) && (!serial.contains(' ') || row.filled().count() > 1);
        if is_serial
            || has_digit(other_weight)
            || has_digit(row.optional(self.layout.assay))
            || numbers.count() > 1
        {
            return Err(self.no_weight(row));
        }
        self.listen_for_units(row);
        self.tally
            .warnings
            .push(Problem::new(row.at, format!("not counted as a bar: {}", row.excerpt())));
        Ok(())
    }

    fn total(&mut self, row: &Row) -> Result<(), Problem> {
        let stated = |reader: &mut Self, column: Option<WeightColumn>| match column
            .filter(|column| has_digit(row.cell(column.index)))
        {
            Some(column) => reader.weigh(row, column).map(Some),
            None => Ok(None),
        };
        let (counted, other) = (Some(self.layout.counted), self.layout.other);
        let weights = [stated(self, counted)?, stated(self, other)?];
        let words: Vec<String> = row
            .filled()
            .flat_map(|(_, cell)| cell.split([' ', ':', '(', ')']))
            .filter(|word| !word.is_empty())
            .map(str::to_lowercase)
            .collect();
        let whole = |text: &str| {
            Number::parse(text, self.mark)
                .filter(|it| it.billionths % ONE == 0)
                .map(|it| (it.billionths / ONE) as usize)
        };
        let bars = words.windows(2).find_map(|pair| {
            match (pair[0].as_str(), pair[1].trim_end_matches([',', '.'])) {
                (count, "bars" | "bar") | ("bars", count) => whole(count),
                _ => None,
            }
        });

        if weights == [None, None]
            && bars.is_none()
            && row.filled().any(|(_, cell)| has_digit(cell))
        {
            self.tally.warnings.push(Problem::new(
                row.at,
                format!(
                    "this total is not under its column, and was not checked: {}",
                    row.excerpt()
                ),
            ));
        }
        self.tally.check_total(bars, weights).map_err(|cause| match is_labelled_total(row) {
            true => Problem::new(row.at, cause),
            false => Problem::new(
                row.at,
                format!("this row has a weight and no serial number. If it is a total, {cause}"),
            ),
        })
    }

    fn bar(&mut self, row: &Row) -> Result<(), Problem> {
        let refuse = |cause: String| Err(Problem::new(row.at, cause));
        let Layout { width, counted, other, weight, .. } = self.layout;
        let metal = words(row.optional(self.layout.metal));
        let (first_width, first_metal) =
            self.first.get_or_insert_with(|| (row.width(), metal.clone()));
        let is_regular = row.width() == width || row.width() > width && row.width() == *first_width;
        if *first_metal != metal {
            return refuse(
                "this bar is of another metal than the first. Put each metal in a file of its own"
                    .into(),
            );
        }
        let ragged = || {
            refuse(format!(
                "this row has {} cells, and the header {width}. Is a separator missing, or inside a number that is not quoted?",
                row.width()
            ))
        };
        if (width..row.width()).any(|column| !row.cell(column).is_empty()) {
            return ragged();
        }

        let stated = self.weigh(row, counted)?;
        let other = other
            .filter(|column| has_digit(row.cell(column.index)))
            .map(|column| self.weigh(row, column))
            .transpose()?;
        if stated.mass == Mass(0) {
            return Err(self.no_weight(row));
        }
        if let Some(heavy) =
            [Some(stated), other].into_iter().flatten().find(|it| it.mass > HEAVIEST)
        {
            let cause = format!(
                "no bar weighs {}. Is a decimal mark missing?",
                heavy.mass.show(heavy.unit)
            );
            return Err(Problem { about_digits: true, ..Problem::new(row.at, cause) });
        }
        let assay = row.optional(self.layout.assay);
        let assay = has_digit(assay)
            .then(|| Number::assay(assay, self.mark).ok_or_else(|| self.unreadable(row, assay)))
            .transpose()?;

        let pair = other
            .filter(|other| other.mass != Mass(0))
            .map(|other| if weight == Weight::Fine { (stated, other) } else { (other, stated) });
        match (pair, assay.filter(|assay| *assay != 0)) {
            (Some((fine, gross)), Some(assay)) => {
                check_assay(fine, gross, assay).or_else(refuse)?
            }
            _ if !is_regular => return ragged(),
            (Some((fine, gross)), None)
                if fine.mass > gross.mass || fine.mass.0 * 2 < gross.mass.0 =>
            {
                return refuse(format!(
                    "a bar of {} gross cannot be {} fine",
                    gross.mass.show(gross.unit),
                    fine.mass.show(fine.unit)
                ));
            }
            _ => {}
        }
        self.tally.add(row, &self.layout, stated.mass, other.map_or(Mass(0), |other| other.mass));
        Ok(())
    }

    fn weigh(&mut self, row: &Row, column: WeightColumn) -> Result<Stated, Problem> {
        let refuse = |cause: &str| Problem::new(row.at, cause);
        let cell = row.cell(column.index);
        let number = Number::parse(cell, self.mark).ok_or_else(|| self.unreadable(row, cell))?;
        let in_row = Some(row.optional(self.layout.unit)).filter(|cell| !cell.is_empty());
        let in_row = in_row
            .map(|cell| unit_in(cell).ok_or_else(|| refuse("the unit is not oz, g or kg")))
            .transpose()?;

        let mut named = [number.unit, in_row, column.unit].into_iter().flatten();
        let unit = named.next();
        if named.any(|other| Some(other) != unit) {
            return Err(refuse("this weight's unit is not its column's"));
        }
        let beside = self.layout.counted.unit.or(self.layout.other.and_then(|other| other.unit));
        let unit = unit.or(self.options.file_unit).or(beside);
        if unit.is_none() && self.options.unit.is_some_and(|unit| unit != Unit::Oz) {
            return Err(refuse("the weights name no unit. Pass --file-unit"));
        }
        self.assumed_ounces |= unit.is_none();
        if number.unit.is_some_and(|unit| unit != Unit::Oz) {
            self.other_unit.get_or_insert(row.at);
        }
        let unit = unit.unwrap_or(Unit::Oz);
        Ok(Stated { mass: unit.mass(number.billionths), step: unit.mass(number.step), unit })
    }

    fn listen_for_units(&mut self, row: &Row) {
        let mut units =
            row.filled().flat_map(|(_, cell)| words(cell)).filter_map(|word| Unit::named(&word));
        if units.any(|unit| unit != Unit::Oz) {
            self.other_unit.get_or_insert(row.at);
        }
    }

    fn unreadable(&self, row: &Row, cell: &str) -> Problem {
        let mark = if self.mark == Mark::Point { "point" } else { "comma" };
        let cause = format!(
            "\"{}\" is not a positive number with a decimal {mark}, as the list's numbers must all be",
            excerpt(cell)
        );
        Problem { about_digits: true, ..Problem::new(row.at, cause) }
    }

    fn no_weight(&self, row: &Row) -> Problem {
        let may_be_silver = self.layout.weight == Weight::Fine
            && self.layout.other.is_some()
            && self.tally.bars() == 0;
        let hint = if may_be_silver {
            ". Silver is counted by gross weight: for that, pass --weight gross"
        } else {
            ""
        };
        Problem::new(
            row.at,
            format!(
                "the {} weight is zero or missing, in: {}{hint}",
                self.layout.weight,
                row.excerpt()
            ),
        )
    }
}

/// The stated fine weight may differ from gross × assay only by a vault's rounding.
fn check_assay(fine: Stated, gross: Stated, assay: u64) -> Result<(), String> {
    let rounding = |unit: Unit| unit.mass([ONE / 500, ONE / 10, ONE / 1_000][unit as usize]);
    let expected = Mass(gross.mass.0 * u128::from(assay) / u128::from(ONE));
    if fine.mass.distance(expected) <= rounding(fine.unit).max(rounding(gross.unit)) {
        return Ok(());
    }
    let thousandth = fine.unit.mass(ONE / 1_000).0;
    let rounded = Mass((expected.0 + thousandth / 2) / thousandth * thousandth);
    Err(format!(
        "the fine weight is {}, and gross × assay gives {}",
        fine.mass.show(fine.unit),
        rounded.show(fine.unit)
    ))
}

fn has_digit(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
}

fn unit_in(cell: &str) -> Option<Unit> {
    words(cell).iter().find_map(|word| Unit::named(word))
}

fn is_labelled_total(row: &Row) -> bool {
    let is_label = |word: &str| TOTAL_WORDS.iter().any(|label| label.eq_ignore_ascii_case(word));
    row.filled().any(|(_, cell)| cell.split(|c: char| !c.is_ascii_alphabetic()).any(is_label))
}
