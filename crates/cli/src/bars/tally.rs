//! The running sums, and the totals that a list states of itself.

use frs_math::ONE;

use super::{
    Problem, Weight,
    duplicates::Register,
    header::Layout,
    number::{Mass, Unit},
    table::{Row, Table},
};

/// A weight as the list gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Stated {
    pub mass: Mass,
    /// What its last digit is worth.
    pub step: Mass,
    pub unit: Unit,
}

/// The number of bars, the weight that counts, and the other weight.
#[derive(Clone, Copy, Default)]
struct Sums {
    bars: usize,
    weights: [Mass; 2],
}

pub struct Tally {
    weight: Weight,
    sums: Sums,
    /// The sums at each total so far: a subtotal may run from any of them.
    marks: Vec<Sums>,
    register: Register,
    /// The first bars whose weights hold each mark.
    pub first_point: Option<usize>,
    pub first_comma: Option<usize>,
    pub warnings: Vec<Problem>,
}

/// How many totals back a subtotal may start, if not at the top.
const SUBTOTAL_REACH: usize = 1_000;

impl Tally {
    pub fn new(weight: Weight) -> Self {
        let (sums, marks, register, first_point, first_comma, warnings) = Default::default();
        Self { weight, sums, marks, register, first_point, first_comma, warnings }
    }

    pub fn bars(&self) -> usize {
        self.sums.bars
    }

    pub fn total(&self) -> Mass {
        self.sums.weights[0]
    }

    pub fn weight(&self) -> Weight {
        self.weight
    }

    /// No sum overflows: a bar is under 2⁷¹ units of mass, and a file holds under 2²⁶ bars.
    pub fn add(&mut self, row: &Row, layout: &Layout, counted: Mass, other: Mass) {
        self.sums.bars += 1;
        self.sums.weights[0].0 += counted.0;
        self.sums.weights[1].0 += other.0;
        self.register.add(row, layout, counted);

        let cell = row.cell(layout.counted.index);
        self.first_point = self.first_point.or(cell.contains('.').then_some(row.at));
        self.first_comma = self.first_comma.or(cell.contains(',').then_some(row.at));
    }

    /// A total must be that of all the bars above it, or of those since an earlier total.
    pub fn check_total(
        &mut self,
        bars: Option<usize>,
        weights: [Option<Stated>; 2],
    ) -> Result<(), String> {
        let disagreement = |from: &Sums| {
            let count = self.sums.bars - from.bars;
            let wrong_count = bars
                .filter(|stated| *stated != count)
                .map(|stated| format!("it counts {stated} bars, and there are {count} above it"));
            let wrong_weight = (0..2).find_map(|column| {
                let (stated, sum) =
                    (weights[column]?, Mass(self.sums.weights[column].0 - from.weights[column].0));
                // It may be rounded to its own last digit, or summed in floating point.
                let slack = Mass(stated.step.0 / 2).max(stated.unit.mass(ONE / 100_000));
                let cause = || {
                    format!(
                        "it says {}, and the bars above it add up to {}",
                        stated.mass.show(stated.unit),
                        sum.show(stated.unit)
                    )
                };
                (stated.mass.distance(sum) > slack).then(cause)
            });
            wrong_weight.or(wrong_count)
        };
        let is_subtotal = || {
            self.marks
                .iter()
                .rev()
                .take(SUBTOTAL_REACH)
                .any(|mark| mark.bars < self.sums.bars && disagreement(mark).is_none())
        };
        match disagreement(&Sums::default()) {
            Some(cause) if !is_subtotal() => Err(format!("the total disagrees: {cause}")),
            _ => {
                self.marks.push(self.sums);
                Ok(())
            }
        }
    }

    pub fn finish(mut self, table: &Table) -> Result<Self, Problem> {
        if self.sums.bars == 0 {
            return Err(Problem::new(table.header_at, "there are no bars under this header"));
        }
        let reused = std::mem::take(&mut self.register).check(table)?;
        self.warnings.extend(reused);
        Ok(self)
    }
}
