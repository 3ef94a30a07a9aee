/// Lines that share a fate, in little memory however many they are.
#[derive(Default)]
pub(super) struct Lines {
    runs: Vec<(u64, u64)>,
    more: u64,
}

impl Lines {
    pub(super) fn add(&mut self, line: u64) {
        let is_full = self.runs.len() == 8;
        match self.runs.last_mut() {
            Some((_, last)) if *last + 1 == line => *last = line,
            _ if is_full => self.more += 1,
            _ => self.runs.push((line, line)),
        }
    }

    /// `before`, the lines as in `lines 1-3, 7`, and `after`, unless there are none.
    pub(super) fn note(&self, before: &str, after: &str) -> Option<String> {
        let &(first, last) = self.runs.first()?;
        let plural = if first == last && self.runs.len() == 1 { "" } else { "s" };
        let spell = |&(first, last): &(u64, u64)| {
            if first == last { first.to_string() } else { format!("{first}-{last}") }
        };
        let runs = self.runs.iter().map(spell).collect::<Vec<_>>().join(", ");
        let more = if self.more > 0 { format!(" and {} more", self.more) } else { String::new() };
        Some(format!("{before} line{plural} {runs}{more}{after}"))
    }
}

/// What became of a line that is not simply a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    Noise,
    Blank,
    Comment,
    Repeat,
    Names,
    Remark,
    Cut,
    Ragged,
    Short,
    Garbled,
    Run,
    Footer,
}

impl Fate {
    /// What a note says before and after the lines' numbers.
    pub(super) fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Noise => ("skipped", " as noise or a terminal's banner"),
            Self::Blank => ("skipped blank", ""),
            Self::Comment => ("skipped comments on", ""),
            Self::Repeat => ("skipped the repeated header on", ""),
            Self::Names => ("read", " as the names for the rows that follow"),
            Self::Remark => ("skipped", " as messages that do not fit the table"),
            Self::Cut => ("skipped", " as cut short"),
            Self::Ragged => ("skipped", ", with more or fewer cells than the other rows"),
            Self::Short => ("too few cells on", ": the rest count as missing"),
            Self::Garbled => ("garbled values on", " count as missing"),
            Self::Run => ("read", " as the labels of runs"),
            Self::Footer => ("skipped", " below the table, as totals or remarks"),
        }
    }
}
