pub(crate) use super::cell::Native;

/// The cells of one row, without their padding.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    /// Its first line in the file, from 1.
    pub(crate) line: u64,
    /// Whether a blank row comes before it.
    pub(super) follows_blank: bool,
    /// The time that a terminal put before it.
    pub(super) stamp: String,
    text: String,
    ends: Vec<usize>,
    natives: Vec<Option<Native>>,
}

impl Row {
    /// Empties it, keeping its memory.
    pub(crate) fn restart(&mut self, line: u64) {
        self.line = line;
        self.text.clear();
        self.ends.clear();
        self.natives.clear();
    }

    #[inline]
    pub(crate) fn push(&mut self, cell: &str) {
        let is_bare = matches!(cell.as_bytes(), [b'!'..=b'~', .., b'!'..=b'~']);
        // Files that were joined have byte-order marks in the middle.
        let is_padding = |letter: char| letter.is_whitespace() || "\u{feff}\x1a".contains(letter);
        self.text.push_str(if is_bare { cell } else { cell.trim_matches(is_padding) });
        self.ends.push(self.text.len());
    }

    /// Adds a value, which reads as `text` where the layout is found and in a header.
    pub(crate) fn push_native(&mut self, text: &str, value: Native) {
        self.natives.resize(self.len(), None);
        self.natives.push(Some(value));
        self.push(text);
    }

    /// Adds a cell of another row.
    pub(super) fn push_from(&mut self, other: &Self, index: usize) {
        match other.native(index) {
            Some(value) => self.push_native(other.cell(index), value),
            None => self.push(other.cell(index)),
        }
    }

    /// Empties some of its cells.
    pub(super) fn clear_cells(&mut self, mut is_cleared: impl FnMut(usize) -> bool) {
        let old = self.clone();
        self.restart(old.line);
        for at in 0..old.len() {
            if is_cleared(at) { self.push("") } else { self.push_from(&old, at) }
        }
    }

    pub(super) fn native(&self, index: usize) -> Option<Native> {
        *self.natives.get(index)?
    }

    pub(super) fn len(&self) -> usize {
        self.ends.len()
    }

    /// The length of all its cells together.
    #[cfg(feature = "xlsx")]
    pub(super) fn bytes(&self) -> usize {
        self.text.len()
    }

    /// Empty past the row's end.
    #[inline]
    pub(super) fn cell(&self, index: usize) -> &str {
        let Some(&end) = self.ends.get(index) else { return "" };
        &self.text[if index == 0 { 0 } else { self.ends[index - 1] }..end]
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.cell(index))
    }

    /// The cells that are not empty.
    pub(super) fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// How many cells it has up to the last that is not empty.
    pub(super) fn used(&self) -> usize {
        self.ends.iter().position(|&end| end == self.text.len()).map_or(0, |last| last + 1)
    }

    pub(super) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    pub(super) fn repeats(&self, other: &Self) -> bool {
        self.text == other.text && self.filled().eq(other.filled())
    }

    pub(super) fn has_comment_mark(&self) -> bool {
        has_comment_mark(&self.text)
    }
}

/// Code fences count, for tables that were copied with them.
#[inline]
pub(super) fn has_comment_mark(line: &str) -> bool {
    match line.as_bytes() {
        // Templates mark the names that are required so.
        [b'!' | b'*', next, ..] => !next.is_ascii_alphanumeric(),
        [b'#' | b'!' | b'*' | b';', ..] => true,
        start => matches!(start, [b'/', b'/', ..] | [b'%', b' ', ..] | [b'`', b'`', ..]),
    }
}

/// The most common of some counts, the greatest if several are, and how often it occurs.
pub(super) fn mode(counts: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts: Vec<_> = counts.collect();
    counts.sort_unstable();
    let longest = counts.chunk_by(usize::eq).max_by_key(|run| run.len());
    longest.map_or((0, 0), |run| (run[0], run.len()))
}
