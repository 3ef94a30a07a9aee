//! The one way to sort. The standard library's takes 4 KB of a download for each use.

use std::cmp::Ordering;

/// Sorts by a comparison in which only items that are alike are equal.
pub fn sort_by<T: Copy>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if cfg!(target_family = "wasm") {
        merge_sort(items, &mut Vec::new(), &compare);
    } else {
        items.sort_unstable_by(compare);
    }
}

/// The indices below `count`, sorted by a comparison of what they stand for, and then by size.
pub fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices = Vec::from_iter(0..count);
    sort_by(&mut indices, |&a, &b| compare(a, b).then(a.cmp(&b)));
    indices
}

fn merge_sort<T: Copy>(items: &mut [T], spare: &mut Vec<T>, compare: &impl Fn(&T, &T) -> Ordering) {
    let middle = items.len() / 2;
    if middle == 0 {
        return;
    }
    merge_sort(&mut items[..middle], spare, compare);
    merge_sort(&mut items[middle..], spare, compare);
    if compare(&items[middle - 1], &items[middle]).is_le() {
        return;
    }
    spare.clear();
    spare.extend_from_slice(&items[..middle]);
    let (mut left, mut right) = (0, middle);
    while left < middle {
        let to = left + right - middle;
        if right < items.len() && compare(&items[right], &spare[left]).is_lt() {
            items[to] = items[right];
            right += 1;
        } else {
            items[to] = spare[left];
            left += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn merging_gives_what_the_standard_library_does() {
        for length in 0..=7 {
            for code in 0..4_usize.pow(length) {
                let mut items = Vec::from_iter((0..length).map(|at| code >> (2 * at) & 3));
                let mut expected = items.clone();
                expected.sort_unstable();
                merge_sort(&mut items, &mut Vec::new(), &usize::cmp);
                assert_eq!(items, expected);
            }
        }
    }

    #[test]
    fn indices_of_equal_items_stay_in_order() {
        let words = ["plum", "fig", "plum", "date", "fig"];
        assert_eq!(sorted_indices(5, &|a, b| words[a].cmp(words[b])), [3, 1, 4, 0, 2]);
    }
}
