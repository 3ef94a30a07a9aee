use alloc::{vec, vec::Vec};

use crate::Error;

/// Rows of numbers to compare. A row with NaN or an infinity in it is left out.
#[derive(Clone, Debug)]
pub struct Measurements {
    /// The complete rows one after another, in multiples of `unit`, so that no square overflows.
    values: Vec<f64>,
    pub(super) unit: f64,
    pub(super) width: usize,
    /// Whether each row of the input is among them.
    pub(super) is_complete: Vec<bool>,
}

impl Measurements {
    /// From a slice for each column.
    ///
    /// # Errors
    ///
    /// If there is no column, their lengths differ, there are fewer than two complete rows, or all
    /// rows are the same.
    pub fn new(columns: &[&[f64]]) -> Result<Self, Error> {
        let first = columns.first().ok_or(Error::TooFew { what: "columns", count: 0, least: 1 })?;
        if columns.iter().any(|column| column.len() != first.len()) {
            return Err(Error::LengthsDiffer);
        }
        let cells = |row: usize| columns.iter().map(move |column| column[row]);
        let is_complete =
            Vec::from_iter((0..first.len()).map(|row| cells(row).all(f64::is_finite)));
        let complete = (0..first.len()).filter(|&row| is_complete[row]);
        let mut values = Vec::with_capacity(first.len() * columns.len());
        values.extend(complete.flat_map(cells));
        let unit = shrink(&mut values);
        let rows = Self { values, unit, width: columns.len(), is_complete };
        if rows.len() < 2 {
            return Err(Error::TooFew { what: "complete rows", count: rows.len(), least: 2 });
        }
        if rows.rows().all(|row| row == rows.row(0)) { Err(Error::NothingVaries) } else { Ok(rows) }
    }

    /// With every column at a mean of 0 and a standard deviation of 1, so that all count alike
    /// whatever their units. A constant column becomes zeros.
    #[must_use]
    pub fn standardized(mut self) -> Self {
        self.center();
        let count = self.len() as f64;
        for index in 0..self.width {
            let mut column = Vec::from_iter(self.rows().map(|row| row[index]));
            shrink(&mut column);
            let deviation = libm::sqrt(dot(&column, &column) / count).max(f64::MIN_POSITIVE);
            for (row, value) in self.values.chunks_exact_mut(self.width).zip(column) {
                row[index] = value / deviation;
            }
        }
        Self { unit: 1.0, ..self }
    }

    /// With every column at a mean of 0, and no value beyond 1.
    pub(super) fn centered(mut self) -> Self {
        self.center();
        self.unit *= shrink(&mut self.values);
        self
    }

    /// Each row at a length of 1, so that half a squared distance is a cosine distance. Zero vectors
    /// get a direction of their own, at a right angle to all others.
    pub(super) fn directions(&self) -> Self {
        let mut values = Vec::with_capacity(self.values.len() + self.len());
        for row in self.rows() {
            let start = values.len();
            values.extend(row);
            values.push(f64::from(row.iter().all(|&value| value == 0.0)));
            shrink(&mut values[start..]);
            normalize(&mut values[start..]);
        }
        Self { values, unit: 1.0, width: self.width + 1, is_complete: self.is_complete.clone() }
    }

    fn center(&mut self) {
        // Measured from the first row, a constant column comes out as exact zeros.
        let (first, mut sums) = (self.row(0).to_vec(), vec![0.0; self.width]);
        let count = self.len() as f64;
        for row in self.values.chunks_exact_mut(self.width) {
            add_multiple(row, -1.0, &first);
            add_multiple(&mut sums, 1.0, row);
        }
        for row in self.values.chunks_exact_mut(self.width) {
            add_multiple(row, -1.0 / count, &sums);
        }
    }

    pub(super) fn len(&self) -> usize {
        self.values.len() / self.width
    }

    pub(super) fn row(&self, index: usize) -> &[f64] {
        &self.values[index * self.width..][..self.width]
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = &[f64]> {
        self.values.chunks_exact(self.width)
    }
}

/// Divides by the greatest magnitude, and returns it.
fn shrink(values: &mut [f64]) -> f64 {
    let greatest = values.iter().fold(0.0, |greatest, value| value.abs().max(greatest));
    if greatest > 0.0 {
        values.iter_mut().for_each(|value| *value /= greatest);
    }
    greatest
}

/// Divides by the length, and returns it.
pub(super) fn normalize(vector: &mut [f64]) -> f64 {
    let length = libm::sqrt(dot(vector, vector));
    if length > 0.0 {
        vector.iter_mut().for_each(|value| *value /= length);
    }
    length
}

pub(super) fn add_multiple(sum: &mut [f64], factor: f64, vector: &[f64]) {
    sum.iter_mut().zip(vector).for_each(|(sum, value)| *sum += factor * value);
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    sum_pairs(a, b, |a, b| a * b)
}

pub(super) fn squared_distance(a: &[f64], b: &[f64]) -> f64 {
    sum_pairs(a, b, |a, b| (a - b) * (a - b))
}

/// In four sums, which the compiler may keep in vector registers.
fn sum_pairs(a: &[f64], b: &[f64], term: impl Fn(f64, f64) -> f64) -> f64 {
    let ((a, a_rest), (b, b_rest), mut sums) = (a.as_chunks::<4>(), b.as_chunks::<4>(), [0.0; 4]);
    for (a, b) in a.iter().zip(b) {
        (0..4).for_each(|lane| sums[lane] += term(a[lane], b[lane]));
    }
    a_rest.iter().zip(b_rest).map(|(&a, &b)| term(a, b)).chain(sums).sum()
}
