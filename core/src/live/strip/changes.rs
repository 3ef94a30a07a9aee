//! What one trace has changed, from its old and new lines.

use crate::live::{
    span::{Line, Span},
    windows::{Chain, Windows},
};

/// What a trace can change beyond the rows that its line takes or leaves.
#[derive(Clone, Copy)]
pub(super) struct Look {
    /// Whether it has no pattern and no markers, so that the rows that it keeps stay as they are.
    pub(super) is_solid: bool,
    /// Whether those can change even where it keeps all its rows.
    pub(super) is_restless: bool,
    /// Where a fill has ended and now ends.
    pub(super) zeros: Option<Span>,
}

/// The changes along one trace. Where its old and new lines are far apart, they make two chains.
pub(super) struct Changes<'c> {
    pub(super) windows: &'c mut Windows,
    chains: [Chain; 2],
    /// How far its markers reach.
    growth: i32,
}

impl<'c> Changes<'c> {
    pub(super) fn new(windows: &'c mut Windows, marker_size: u8) -> Self {
        Self { windows, chains: [Chain::NONE; 2], growth: i32::from(marker_size / 2) }
    }

    /// The lines start at the column `left`, and have a margin on each side.
    pub(super) fn compare(
        &mut self,
        left: i32,
        old: &[Line],
        new: &[Line],
        margin: usize,
        look: Look,
    ) {
        let spare = margin - self.growth as usize;
        let (Some(mut old), Some(mut new)) =
            (old.get(spare..new.len() - spare), new.get(spare..new.len() - spare))
        else {
            return;
        };
        let is_restless = look.is_restless || look.zeros.is_some_and(|zeros| zeros.len() > 1);
        let visible = Span::rows_of(&self.windows.within).grown(self.growth);
        // In a few rows nothing is worth leaving out. A fill reaches further where a line ends.
        let has_ends = || old.iter().chain(new).any(|line| line.is_empty());
        let few = match look.zeros {
            None => self.windows.cost() / 4,
            Some(_) if is_restless || has_ends() => 0,
            Some(_) => i32::MAX,
        };
        let mut x = left + spare as i32;
        loop {
            // Most columns are the same, or only carry the first chain on.
            let count = if is_restless { 0 } else { self.chains[0].follow(x, old, new, few) };
            let (Some([was, later @ ..]), Some([is, newer @ ..])) =
                (old.get(count..), new.get(count..))
            else {
                return;
            };
            (x, old, new) = (x + count as i32, later, newer);
            let (was, is) = (was.span(), is.span());
            let mut rows = was.join(is);
            if rows.len() > few {
                rows = self.sift(x, was, is, look, visible);
            }
            self.add(0, x, rows.within(visible));
            x += 1;
        }
    }

    /// The rows that change between two lines, of which at least one is not empty. If that leaves out
    /// many in the middle, it notes those below, and returns those above.
    fn sift(&mut self, x: i32, old: Span, new: Span, look: Look, visible: Span) -> Span {
        let (rows, shared) = (old.join(new), old.within(new).len());
        let is_lone = old.is_empty() || new.is_empty();
        if let Some(zeros) = look.zeros {
            return if is_lone || zeros.len() > 1 { rows.join(zeros) } else { rows };
        }
        let middle = if look.is_solid { shared.abs() } else { -shared };
        if is_lone || middle <= self.windows.cost() / 4 {
            return rows;
        }
        let [first, second] = old.differences(new);
        let (upper, lower) =
            if first.start <= second.start { (first, second) } else { (second, first) };
        self.add(1, x, lower.within(visible));
        upper
    }

    #[inline(always)]
    fn add(&mut self, chain: usize, x: i32, rows: Span) {
        if !rows.is_empty() && !self.chains[chain].extend(x, rows) {
            self.restart(chain, Chain::new(x, rows, self.windows.cost()));
        }
    }

    /// Notes a chain's rectangle, and puts another in its place.
    #[inline(never)]
    fn restart(&mut self, chain: usize, next: Chain) {
        let Some(rect) = core::mem::replace(&mut self.chains[chain % 2], next).rect() else {
            return;
        };
        let (columns, rows) = (Span::columns_of(&rect), Span::rows_of(&rect));
        self.windows.add(columns.grown(self.growth).by(rows.grown(self.growth)));
    }

    pub(super) fn finish(mut self) {
        for chain in 0..2 {
            if self.chains[chain].rect().is_some() {
                self.restart(chain, Chain::NONE);
            }
        }
    }
}
