use alloc::vec::Vec;

use super::{Measurements, measurements::squared_distance};
use crate::Error;

/// Every pair of rows is compared.
const MOST_ROWS: usize = 100_000;

/// How far the nearest `neighbors` of each point on a map are near among the `rows` too: 1 if they
/// all are, and about 0.5 for a random map. The measure is Venna and Kaski's (2001).
///
/// Its time grows with the square of the rows, and it takes up to 100,000.
///
/// # Errors
///
/// If there is not a position for each row, `neighbors` is 0 or not under half the rows, or there
/// are too many rows.
pub fn trustworthiness(
    rows: &Measurements,
    positions: &[[f64; 2]],
    neighbors: usize,
) -> Result<f64, Error> {
    let (count, least) = (rows.len(), neighbors.saturating_mul(2).saturating_add(1));
    if positions.len() != rows.is_complete.len() {
        return Err(Error::LengthsDiffer);
    } else if neighbors == 0 {
        return Err(Error::OutOfRange("neighbors"));
    } else if count < least {
        return Err(Error::TooFew { what: "rows for so many neighbours", count, least });
    } else if count > MOST_ROWS {
        return Err(Error::TooMany { what: "rows", count, most: MOST_ROWS });
    }
    let complete = positions.iter().zip(&rows.is_complete).filter(|pair| *pair.1);
    let positions = Vec::from_iter(complete.map(|pair| pair.0));
    let (mut on_map, mut distances, mut penalty) = (Vec::new(), Vec::new(), 0_u64);
    for (index, row) in rows.rows().enumerate() {
        distances.clear();
        distances.extend(rows.rows().map(|other| squared_distance(row, other)));
        distances[index] = f64::INFINITY;
        on_map.clear();
        on_map.extend(
            (0..count).filter(|&other| other != index).map(|other| {
                (squared_distance(positions[index], positions[other]).to_bits(), other)
            }),
        );
        for &(_, other) in &*on_map.select_nth_unstable(neighbors).0 {
            let reach = distances[other];
            let rank = 1 + distances.iter().filter(|&&distance| distance < reach).count();
            penalty += rank.saturating_sub(neighbors) as u64;
        }
    }
    let (n, k) = (count as f64, neighbors as f64);
    Ok(1.0 - 2.0 * penalty as f64 / (n * k * (2.0 * n - 3.0 * k - 1.0)))
}
