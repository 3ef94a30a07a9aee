//! What a column's name hints at.

pub(super) use crate::read::line::is_among;

/// The words of a name in lower case: `lastSeen_ms` has `last`, `seen` and `ms`.
pub(super) struct Name(Vec<String>);

impl Name {
    pub(super) fn new(name: &str) -> Self {
        let (mut spaced, mut follows_small) = (String::new(), false);
        for letter in name.chars() {
            if follows_small && letter.is_uppercase() {
                spaced.push(' ');
            }
            follows_small = letter.is_lowercase();
            spaced.extend(letter.to_lowercase());
        }
        let words = spaced.split(|letter: char| !letter.is_alphabetic());
        Self(words.filter(|word| !word.is_empty()).map(String::from).collect())
    }

    /// Whether it has one of `words`, which have spaces between them.
    pub(super) fn has(&self, words: &str) -> bool {
        self.0.iter().any(|word| is_among(words, word))
    }

    /// Whether it has no word but those.
    pub(super) fn has_only(&self, words: &str) -> bool {
        self.0.iter().all(|word| is_among(words, word))
    }

    /// Whether one of its words contains one of `parts`.
    pub(super) fn contains(&self, parts: &str) -> bool {
        parts.split(' ').any(|part| self.0.iter().any(|word| word.contains(part)))
    }

    pub(super) fn ends_with(&self, words: &str) -> bool {
        self.0.len() > 1 && self.0.last().is_some_and(|word| is_among(words, word))
    }

    /// Whether it names a length of time, and not a moment.
    pub(super) fn is_duration(&self) -> bool {
        self.has("lap took split pace spent runtime uptime downtime laptime dauer durée")
            || self.contains("elapsed duration")
    }

    /// Whether its values tell things apart, and do not measure them.
    pub(super) fn is_identifier(&self) -> bool {
        self.has(
            "id ids addr address code key hash crc pid vid uid guid mac serial sku part model \
             colour color name label class grade room seat flat ref reg register opcode \
             cmd command type kind version invoice order no",
        )
    }
}
