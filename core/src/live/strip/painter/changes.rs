//! What one trace has changed, from its old and new lines.

use crate::live::{
    chain::Chain,
    span::{Interval, RowSpan},
    windows::Windows,
};

/// What a trace can change beyond the rows that its line takes or leaves.
#[derive(Clone, Copy)]
pub(crate) struct Look {
    /// Whether it has no pattern and no markers, so that the rows that it keeps stay as they are.
    pub(crate) is_solid: bool,
    /// Whether those can change even where it keeps all its rows.
    pub(crate) is_restless: bool,
    /// Where a fill has ended and now ends.
    pub(crate) zeros: Option<Interval>,
    /// In up to this many rows, nothing is worth leaving out.
    pub(crate) few: i32,
}

impl Look {
    /// That of a solid line.
    pub(crate) fn plain(window_cost: u16) -> Self {
        Self { is_solid: true, is_restless: false, zeros: None, few: (window_cost / 4).into() }
    }
}

/// The changes along one trace. Where its old and new lines are far apart, they make two chains.
pub(crate) struct Changes<'c> {
    pub(crate) windows: &'c mut Windows,
    chains: [Chain; 2],
    /// The rows from which it can reach the windows.
    visible: Interval,
    /// How far its markers reach.
    pub(crate) growth: i32,
}

impl<'c> Changes<'c> {
    pub(crate) fn new(windows: &'c mut Windows, marker_size: u8) -> Self {
        let growth = i32::from(marker_size / 2);
        let visible = Interval::rows_of(&windows.within).grown(growth);
        Self { windows, chains: [Chain::none(), Chain::none()], visible, growth }
    }

    /// The lines start at the column `x`.
    pub(crate) fn compare(
        &mut self,
        mut x: i32,
        mut old: &[RowSpan],
        mut new: &[RowSpan],
        look: &Look,
    ) {
        let Look { is_restless, few, .. } = *look;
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
                rows = self.sift(x, was, is, look);
            }
            self.add(0, x, rows);
            x += 1;
        }
    }

    /// The rows that change between two lines, of which at least one is not empty. If that leaves out
    /// many in the middle, it notes those below, and returns those above.
    fn sift(&mut self, x: i32, old: Interval, new: Interval, look: &Look) -> Interval {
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
        self.add(1, x, lower);
        upper
    }

    /// It runs for each column of a busy trace.
    #[inline(always)]
    fn add(&mut self, chain: usize, x: i32, rows: Interval) {
        let rows = rows.within(self.visible);
        if !rows.is_empty() && !self.chains[chain % 2].extend(x, rows) {
            self.restart(chain, Chain::new(x, rows, self.windows.cost()));
        }
    }

    /// Notes a chain's rectangle, and puts another in its place.
    fn restart(&mut self, chain: usize, next: Chain) {
        let Some(rect) = core::mem::replace(&mut self.chains[chain % 2], next).rect() else {
            return;
        };
        let (columns, rows) = (Interval::columns_of(&rect), Interval::rows_of(&rect));
        self.windows.add(columns.grown(self.growth).by(rows.grown(self.growth)));
    }

    pub(crate) fn finish(mut self) {
        self.restart(0, Chain::none());
        self.restart(1, Chain::none());
    }
}
