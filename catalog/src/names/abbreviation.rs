//! Shortens a name to the parts in which it differs from others.

/// No label has room for more parts.
const MOST_FORKS: usize = 16;
/// The most bytes of a word that are kept on either side of a difference.
const REACH: usize = 16;
const ELLIPSIS: &str = "...";

/// One of the `sorted` names, with an ellipsis for each stretch that it shares with those most like
/// it. There is none if cutting its end keeps it apart from them.
pub(super) fn abbreviate(
    name: &str,
    sorted: &[String],
    fits: &dyn Fn(&str) -> bool,
) -> Option<String> {
    let forks = forks(name, sorted);
    let (_, end) = word(name, *forks.last()?, REACH);
    if end < name.len() && fits(&[name.get(..end)?, ELLIPSIS].concat()) {
        return None;
    }
    let mut text = String::new();
    // The first word says what kind of thing it is, and goes first if room is short.
    for (first, reach) in [(&[0][..], REACH), (&[], REACH), (&[], 3), (&[], 0)] {
        text.clear();
        let mut written = 0;
        for &fork in first.iter().chain(&forks) {
            let (mut start, end) = word(name, fork, reach);
            if start > written + ELLIPSIS.len() {
                text.push_str(ELLIPSIS);
            } else {
                start = written;
            }
            text.push_str(name.get(start..end).unwrap_or(""));
            written = written.max(end);
        }
        let rest = name.get(written..)?;
        let is_enough =
            fits(&[text.as_str(), if rest.is_empty() { "" } else { ELLIPSIS }].concat());
        text.push_str(rest);
        if is_enough {
            return Some(text);
        }
    }
    // If not even the differences fit, the start of the name says more.
    None
}

/// The bytes at which other names part from this one, in order.
fn forks(name: &str, mut alike: &[String]) -> Vec<usize> {
    let (mut forks, name) = (Vec::new(), name.as_bytes());
    while let [first, .., last] = alike
        && first != last
        && forks.len() < MOST_FORKS
    {
        let fork = first.bytes().zip(last.bytes()).take_while(|(one, other)| one == other).count();
        let side = |other: &String| other.as_bytes().get(fork).cmp(&name.get(fork));
        let start = alike.partition_point(|other| side(other).is_lt());
        alike = &alike[start..alike.partition_point(|other| side(other).is_le())];
        forks.push(fork);
    }
    forks
}

/// The start and the end of the word at a byte, as far as `reach` on either side. A number is whole.
fn word(name: &str, at: usize, reach: usize) -> (usize, usize) {
    let bytes = name.as_bytes();
    let is_letter = |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    let is_inside = |at: usize, is_near: bool| {
        let (Some(&before), Some(&after)) = (bytes.get(at.wrapping_sub(1)), bytes.get(at)) else {
            return false;
        };
        let is_number = |byte: u8| byte.is_ascii_digit() || matches!(byte, b'.' | b',');
        let is_signed =
            before == b'-' && after.is_ascii_digit() && !is_letter(bytes[at.max(2) - 2]);
        let is_word = is_letter(before)
            && is_letter(after)
            && !(before.is_ascii_lowercase() && after.is_ascii_uppercase());
        !name.is_char_boundary(at)
            || (is_number(before) && is_number(after))
            || is_signed
            || (is_near && is_word)
    };
    let at = at.min(bytes.len().saturating_sub(1));
    // A difference between words goes with the one after it.
    let last = at + usize::from(bytes.get(at).is_some_and(|&byte| !is_letter(byte)));
    let (mut start, mut end) = (at, (last + 1).min(bytes.len()));
    while is_inside(start, at - start < reach) {
        start -= 1;
    }
    while is_inside(end, end - at <= reach) {
        end += 1;
    }
    (start, end)
}

#[cfg(test)]
mod tests {
    /// Each name as it is with room for so many characters.
    fn shortened(names: &[&str], room: usize) -> Vec<String> {
        let mut sorted = Vec::from_iter(names.iter().map(|&name| String::from(name)));
        sorted.sort();
        let fits = |text: &str| text.chars().count() <= room;
        let short = |name: &&str| super::abbreviate(name, &sorted, &fits).unwrap_or("cut".into());
        names.iter().map(short).collect()
    }

    #[test]
    fn the_words_that_differ_are_kept() {
        let tails = ["site_floor_socket_lathe", "site_floor_socket_lamp", "site_floor_socket_fan"];
        assert_eq!(shortened(&tails, 12), ["site...lathe", "site...lamp", "site...fan"]);
        assert_eq!(shortened(&tails, 8), ["...lathe", "...lamp", "...fan"]);
        let middles = ["site_floor_saw_energy_total", "site_floor_oven_energy_total"];
        assert_eq!(shortened(&middles, 12), ["...saw_energy_total", "...oven_energy_total"]);
        let both = ["north hall socket one", "north hall socket two", "south hall socket one"];
        assert_eq!(shortened(&both, 12), ["north...one", "north...two", "cut"]);
        assert_eq!(shortened(&["pump house one", "pump house one b"], 9), ["...one", "pump... b"]);
    }

    #[test]
    fn numbers_and_letters_stay_whole() {
        let runs = ["cold start at -12.25 V", "cold start at -12.75 V"];
        assert_eq!(shortened(&runs, 12), ["...-12.25 V", "...-12.75 V"]);
        assert_eq!(shortened(&["температура", "температуры"], 5), ["...а", "...ы"]);
    }

    #[test]
    fn names_that_differ_early_are_only_cut() {
        assert_eq!(shortened(&["Mining and quarrying", "Public services"], 12), ["cut", "cut"]);
        assert_eq!(shortened(&["a name with no other"], 12), ["cut"]);
    }
}
