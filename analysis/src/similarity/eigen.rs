//! The two leading eigenvectors of a symmetric matrix that is known only by its products.
//!
//! The matrix is projected onto a small Krylov space, where Jacobi's rotations solve it. So a table
//! of thousands of columns needs neither their square in memory nor their cube in time.

use alloc::{vec, vec::Vec};

use super::{
    measurements::{add_multiple, dot, normalize, squared_distance},
    scrambled,
};

/// The size of the space. A matrix that is no larger is solved in one round.
const SPACE: usize = 64;
const MOST_ROUNDS: usize = 20;
const MOST_SWEEPS: usize = 50;

/// Unit vectors, that of the greater eigenvalue first. With a `size` of 1, the second is zero.
pub(super) fn leading_pair(size: usize, times: impl Fn(&[f64]) -> Vec<f64>) -> [Vec<f64>; 2] {
    let mut pair = [vec![0.0; size], vec![0.0; size]];
    for _ in 0..MOST_ROUNDS {
        // Growing it from two vectors finds both, even if their eigenvalues are equal.
        let (mut basis, mut products) = (Vec::new(), Vec::<Vec<f64>>::new());
        for index in 0..size.min(SPACE) {
            let wish = if index < 2 { &pair[index] } else { &products[index - 2] };
            let vector = perpendicular(wish.clone(), &basis);
            products.push(times(&vector));
            basis.push(vector);
        }
        let row = |vector: &Vec<f64>| products.iter().map(|product| dot(vector, product)).collect();
        let solutions = jacobi(basis.iter().map(row).collect());
        let mut is_exact = true;
        for (vector, (value, weights)) in pair.iter_mut().zip(&solutions) {
            *vector = combination(&basis, weights, 1.0);
            let error = squared_distance(
                &combination(&products, weights, 1.0),
                &combination(&basis, weights, *value),
            );
            is_exact &= libm::sqrt(error) <= 1e-11 * value + 1e-14 * solutions[0].0;
        }
        if is_exact || size <= SPACE {
            break;
        }
    }
    pair
}

fn combination(vectors: &[Vec<f64>], weights: &[f64], factor: f64) -> Vec<f64> {
    let mut sum = vec![0.0; vectors[0].len()];
    for (vector, weight) in vectors.iter().zip(weights) {
        add_multiple(&mut sum, weight * factor, vector);
    }
    sum
}

/// A unit vector at right angles to `basis`: what is left of `vector`, or else any other.
fn perpendicular(mut vector: Vec<f64>, basis: &[Vec<f64>]) -> Vec<f64> {
    let reduce = |vector: &mut [f64]| {
        for other in basis {
            let overlap = dot(vector, other);
            add_multiple(vector, -overlap, other);
        }
        normalize(vector)
    };
    // The second pass removes the rounding errors of the first, unless nothing else was left.
    reduce(&mut vector);
    if reduce(&mut vector) < 0.5 {
        let seed = (basis.len() * vector.len()) as u64;
        vector.iter_mut().zip(seed..).for_each(|(value, key)| *value = scrambled(key) - 0.5);
        reduce(&mut vector);
        reduce(&mut vector);
    }
    vector
}

/// Every eigenvalue with its vector, the greatest first.
fn jacobi(mut matrix: Vec<Vec<f64>>) -> Vec<(f64, Vec<f64>)> {
    let size = matrix.len();
    let unit = |row| (0..size).map(|column| f64::from(row == column)).collect();
    let mut vectors: Vec<Vec<f64>> = (0..size).map(unit).collect();
    let negligible = 1e-15 * (0..size).map(|index| matrix[index][index].abs()).sum::<f64>();
    for _ in 0..MOST_SWEEPS {
        let mut is_diagonal = true;
        for (p, q) in (0..size).flat_map(|q| (0..q).map(move |p| (p, q))) {
            if matrix[p][q].abs() <= negligible {
                continue;
            }
            is_diagonal = false;
            let angle = 0.5 * libm::atan(2.0 * matrix[p][q] / (matrix[q][q] - matrix[p][p]));
            let (sin, cos) = libm::sincos(angle);
            let turn = |a: f64, b: f64| (cos * a - sin * b, sin * a + cos * b);
            for rows in [&mut matrix, &mut vectors] {
                let (before, after) = rows.split_at_mut(q);
                before[p].iter_mut().zip(&mut after[0]).for_each(|(a, b)| (*a, *b) = turn(*a, *b));
            }
            matrix.iter_mut().for_each(|row| (row[p], row[q]) = turn(row[p], row[q]));
        }
        if is_diagonal {
            break;
        }
    }
    let mut solutions = Vec::from_iter((0..size).map(|index| matrix[index][index]).zip(vectors));
    solutions.sort_by(|a, b| b.0.total_cmp(&a.0));
    solutions
}
