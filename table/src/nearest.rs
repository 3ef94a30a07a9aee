//! What a mistyped name probably meant.

/// The letters of `text` in lower case. Without the tables, only those of ASCII change.
pub(crate) fn lower_case(text: &str) -> String {
    if cfg!(feature = "lookup-tables") {
        text.chars().flat_map(char::to_lowercase).collect()
    } else {
        text.to_ascii_lowercase()
    }
}

/// The name that takes the fewest edits, unless even that one is unlike it.
pub fn nearest<'n>(typed: &str, names: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    nearest_of(typed, &Vec::from_iter(names))
}

fn nearest_of<'n>(typed: &str, names: &[&'n str]) -> Option<&'n str> {
    let letters = |name: &str| Vec::from_iter(lower_case(name).chars().take(200));
    let typed = letters(typed);
    if typed.is_empty() {
        return None;
    }
    let unlikeness = |&name: &&'n str| {
        let letters = letters(name);
        let is_part = typed.len() > 2 && letters.windows(typed.len()).any(|part| part == typed);
        // A long name is often typed only up to its unit.
        let start = &letters[..letters.len().min(typed.len())];
        let edits = edits(&typed, &letters).min(1 + edits(&typed, start));
        let is_shuffled =
            letters.len() == typed.len() && letters.iter().all(|letter| typed.contains(letter));
        Some((if is_part || is_shuffled { edits.min(1) } else { edits }, name))
            .filter(|&(edits, _)| edits <= (typed.len() / 2).max(1))
    };
    names.iter().filter_map(unlikeness).min_by_key(|&(edits, _)| edits).map(|(_, name)| name)
}

/// Levenshtein's distance.
fn edits(from: &[char], to: &[char]) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).collect();
    for (done, letter) in from.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], done + 1);
        for (at, other) in to.iter().enumerate() {
            let least =
                (diagonal + usize::from(letter != other)).min(row[at] + 1).min(row[at + 1] + 1);
            diagonal = std::mem::replace(&mut row[at + 1], least);
        }
    }
    row[to.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_what_was_meant_or_nothing() {
        let names = ["date", "temp_max", "temp_min", "Gyroscope X (deg/s)"];
        for (typed, expected) in [
            ("tmp_max", Some(1)),
            ("DAET", Some(0)),
            ("gyroscop x", Some(3)),
            ("volts", None),
            ("", None),
        ] {
            assert_eq!(nearest(typed, names), expected.map(|index| names[index]), "{typed}");
        }
    }
}
